package io.roundwise.primitives;

import com.google.common.math.LongMath;
import java.math.RoundingMode;

/** The size of a graph. */
public record Census(long vertices, long edges) {
  /**
   * Returns the edges per vertex, rounded up. The arboricity and the degeneracy are at least that,
   * and so is the out-degree of any orientation.
   */
  public long density() {
    return edges == 0 ? 0 : LongMath.divide(edges, vertices, RoundingMode.CEILING);
  }
}
