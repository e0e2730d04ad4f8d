package io.roundwise.internal.shared;

import static java.util.stream.Collectors.joining;

import io.roundwise.graph.Edge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.RoundCompression;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * The phases of Brandt, Fischer and Uitto's degree reduction (arXiv 1807.05374, section 3). Each
 * builds an H-partition of out-degree d and picks a partial solution from the top layer down, which
 * removes the vertices with many children. That leaves degrees of about d log n, whatever they
 * were.
 */
public final class DegreeReduction {
  /** The out-degree over the density. Each layer then takes a third of the vertices at least. */
  public static final double DEFAULT_SLACK = 3;

  private DegreeReduction() {}

  /** Runs phases while the largest degree is above d², and each at least halves it. */
  public static <T> void run(
      Mpc mpc,
      Residual<T> rest,
      double slack,
      BiFunction<Network<Edge>, HPartition, Dataset<T>> select) {
    if (!rest.hasEdges()) {
      return;
    }
    List<Long> degrees = new ArrayList<>(List.of(rest.network().largestDegree()));
    for (boolean helps = true; helps; ) {
      long before = rest.network().largestDegree();
      HPartition partition = HPartition.of(rest.network(), slack, RoundCompression.FULL);
      long floor = partition.outDegree() * partition.outDegree();
      if (degrees.size() == 1) {
        mpc.explain(partition.bounds());
      }
      if (degrees.size() == 1 && before <= floor) {
        mpc.explain(
            "Degree reduction could not help: this density needs an out-degree of %d, and no degree is above its square."
                .formatted(partition.outDegree()));
      }
      rest.add(select.apply(rest.network(), partition));
      long after = rest.network().largestDegree();
      degrees.add(after);
      helps = after > floor && 2 * after <= before;
    }
    mpc.explain(progress(degrees));
  }

  static String progress(List<Long> degrees) {
    return "The largest degree, at first and after each phase: %s."
        .formatted(degrees.stream().map(String::valueOf).collect(joining(", ")));
  }
}
