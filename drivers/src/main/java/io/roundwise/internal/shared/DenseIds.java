package io.roundwise.internal.shared;

import io.roundwise.mpc.Records;
import io.roundwise.primitives.Subgraphs;

/** Tells when ids can be their own places in an array, which spares hashing them. */
public final class DenseIds {
  /** An array may have so many places for each id that is in use. */
  private static final int SPARSEST = 8;

  private static final int LONGEST = 1 << 30;

  private DenseIds() {}

  /** Returns the longest array that so many ids may take. */
  public static int affordable(long ids) {
    return (int) Math.min(LONGEST, SPARSEST * ids);
  }

  /**
   * Returns a length above the ends of all edges, or 0 if some id is negative or that length is not
   * affordable for so many.
   */
  public static int limit(Records<?> edges, long ids) {
    int first = Subgraphs.firstEnd(edges.type());
    long bits = 0;
    for (int i = 0; i < edges.size(); i++) {
      bits |= edges.word(i, first) | edges.word(i, first + 1);
    }
    return bits >= 0 && bits < affordable(ids) ? (int) bits + 1 : 0;
  }
}
