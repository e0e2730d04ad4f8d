package io.roundwise.internal.problems.weighted;

import io.roundwise.graph.Graph;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import org.jspecify.annotations.Nullable;

/** An edge, and what a matching would gain by taking it in place of the edges at its ends. */
record Gain(long u, long v, double gain, double weight) {
  /** Returns the gains over an empty matching: the heaviest copy of each positive edge. */
  static Dataset<Gain> of(Mpc mpc, Graph<WeightedEdge> graph) {
    return Aggregate.byKey(
        mpc,
        "keep heaviest copies",
        Feed.of(graph.edges())
            .map(
                Gain.class,
                e -> e.weight() > 0 ? new Gain(e.u(), e.v(), e.weight(), e.weight()) : null),
        2,
        (a, b) -> a.weight >= b.weight ? a : b);
  }

  /** Returns the gain over the matched edges at the ends, or null if there is none. */
  @Nullable Gain over(@Nullable Price atU, @Nullable Price atV) {
    double rest = weight - (atU == null ? 0 : atU.price()) - (atV == null ? 0 : atV.price());
    return rest > 0 ? new Gain(u, v, rest, weight) : null;
  }

  /** Returns the edges with their gains for weights. */
  static Feed<WeightedEdge> asWeights(Dataset<Gain> gains) {
    return Feed.of(gains).map(WeightedEdge.class, e -> new WeightedEdge(e.gain, e.u, e.v));
  }
}
