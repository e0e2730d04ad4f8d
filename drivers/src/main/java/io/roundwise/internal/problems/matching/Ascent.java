package io.roundwise.internal.problems.matching;

import io.roundwise.internal.shared.Adjacency;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The schedule of dual ascent: the value of an active edge in each iteration, and the random load
 * at which a vertex freezes. Loads are whole multiples of 2^-40, so that their sums are exact.
 *
 * @param step the share by which values grow in an iteration
 */
record Ascent(long largestDegree, double step, Randomness random) implements Serializable {
  private static final double ONE = 0x1p40;

  /** A vertex that is not frozen, with the sum of its edges' values. */
  record Load(long vertex, long load) {}

  /** A vertex whose edges stopped growing in an iteration. */
  record Frozen(long vertex, long iteration) {}

  double value(long iteration) {
    return StrictMath.pow(1 + step, (double) iteration) / (double) largestDegree;
  }

  long units(long iteration) {
    return Math.round(ONE * value(iteration));
  }

  /** Returns the first iteration in which an active edge has at least this value. */
  long iterationOf(double value) {
    return (long)
        Math.ceil(StrictMath.log(value * (double) largestDegree) / StrictMath.log1p(step));
  }

  boolean isTight(long load) {
    return (double) load > ONE * (1 - 2 * step);
  }

  /**
   * Runs some iterations on the subgraph of one of so many parts. A vertex sees about one in so
   * many of its edges, and takes their growth for that of all.
   */
  void simulate(
      Adjacency part, Records<Load> before, long parts, long from, long to, Sink<Frozen> out) {
    long[] load = new long[part.size()];
    for (Load vertex : before) {
      int v = part.find(vertex.vertex);
      if (v >= 0) {
        load[v] = vertex.load;
      }
    }
    int[] activeEdges = new int[part.size()];
    Arrays.setAll(activeEdges, part::degree);
    IntArrayList active = IntArrayList.toList(IntStream.range(0, part.size()));
    for (long t = from; t < to && !active.isEmpty(); t++) {
      Randomness thresholds = random.fork(t);
      IntPredicate freezes =
          v -> (double) load[v] >= ONE * (1 - step * (1 + 2 * thresholds.uniform(part.id(v))));
      for (int v : active.intStream().filter(freezes).toArray()) {
        out.add(new Frozen(part.id(v), t));
        activeEdges[v] = 0;
        for (int arc = part.start(v); arc < part.end(v); arc++) {
          activeEdges[part.head(arc)]--;
        }
      }
      active.removeIf(v -> activeEdges[v] <= 0);
      long growth = parts * (units(t + 1) - units(t));
      active.forEach(v -> load[v] += activeEdges[v] * growth);
    }
  }
}
