package io.roundwise.internal.shared;

import static java.util.Objects.requireNonNull;

import com.google.common.math.LongMath;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.Records;
import java.io.Serializable;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Linear sketches from which an edge that leaves any set of vertices can be read (Ahn, Guha and
 * McGregor, SODA 2012).
 *
 * <p>A vertex has one row of cells for each phase of Boruvka. An edge falls in cell j of a row with
 * probability 2^-(j+1), and a cell is the XOR of its edges' ends and fingerprints. In the XOR over
 * a set, inner edges cancel, and usually some cell holds exactly one of those that are left.
 */
public record CutSketches(int phases, int levels, Randomness random) implements Serializable {
  private static final int CELL_WORDS = 3;

  /** A record's prefix, vertex and length, and a share of the edges that its machine holds. */
  private static final int OTHER_WORDS = 6;

  /** A vertex's sketch of the edges in the chunks before {@code prefix}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Sketch(long prefix, long vertex, long[] cells) {}

  /** Returns sketches with as many phases as S affords for all vertices, or refuses the S. */
  public static CutSketches fitting(Mpc mpc, long vertices, long edges, String who) {
    int logN = LongMath.log2(Math.max(4, vertices), RoundingMode.CEILING);
    int levels =
        2 + Math.min(2 * logN - 2, LongMath.log2(Math.max(1, edges), RoundingMode.CEILING));
    long rowWords = (long) levels * CELL_WORDS;
    mpc.requireSpace(vertices * (OTHER_WORDS + rowWords * (logN * 3L / 4 + 1)), who);
    long affordable = (mpc.space() / Math.max(1, vertices) - OTHER_WORDS) / rowWords;
    return new CutSketches((int) Math.min(affordable, 2L * logN), levels, mpc.random("sketches"));
  }

  public int words() {
    return phases * levels * CELL_WORDS;
  }

  /** Adds an edge to a vertex's cells, or takes it out again. */
  void toggle(long[] cells, long a, long b) {
    long u = Math.min(a, b);
    long v = Math.max(a, b);
    long fingerprint = random.hash(u, v);
    for (int phase = 0; phase < phases; phase++) {
      int level = Math.min(levels - 1, Long.numberOfTrailingZeros(random.hash(fingerprint, phase)));
      int cell = (phase * levels + level) * CELL_WORDS;
      cells[cell] ^= u;
      cells[cell + 1] ^= v;
      cells[cell + 2] ^= fingerprint;
    }
  }

  /** Boruvka on the sketches. Tells whether it finished: whether no edge leaves any set. */
  public boolean contract(Records<Sketch> sketches, UnionFind sets) {
    Map<Long, long[]> byRoot = new TreeMap<>();
    sketches.forEach(sketch -> byRoot.put(sketch.vertex(), sketch.cells()));
    for (int phase = 0; phase < phases && !byRoot.isEmpty(); phase++) {
      for (long[] cells : byRoot.values()) {
        for (int cell = phase * levels * CELL_WORDS;
            cell < (phase + 1) * levels * CELL_WORDS;
            cell += CELL_WORDS) {
          if (cells[cell] < cells[cell + 1]
              && cells[cell + 2] == random.hash(cells[cell], cells[cell + 1])) {
            sets.union(cells[cell], cells[cell + 1]);
          }
        }
      }
      for (long vertex : List.copyOf(byRoot.keySet())) {
        if (sets.smallest(vertex) != vertex) {
          byRoot.merge(
              sets.smallest(vertex), requireNonNull(byRoot.remove(vertex)), CutSketches::xor);
        }
      }
      byRoot.values().removeIf(cells -> Arrays.stream(cells).allMatch(word -> word == 0));
    }
    return byRoot.isEmpty();
  }

  private static long[] xor(long[] into, long[] other) {
    Arrays.setAll(into, i -> into[i] ^ other[i]);
    return into;
  }
}
