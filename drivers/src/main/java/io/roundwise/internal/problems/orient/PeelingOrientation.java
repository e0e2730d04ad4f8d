package io.roundwise.internal.problems.orient;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.shared.HPartition;
import io.roundwise.internal.shared.HPartition.Layer;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Degrees;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import io.roundwise.primitives.Pointer;
import io.roundwise.primitives.RoundCompression;

/**
 * Points each edge upward in an {@link HPartition} (Barenboim and Elkin, PODC 2008). The out-degree
 * is at most 2+ε times the least possible, in O(log n / ε) steps. Round compression takes several
 * of those in a job (Ghaffari, Massively Parallel Algorithms, exercise 2.3).
 */
public record PeelingOrientation(double epsilon, RoundCompression compression) {
  public Ending<Pointer> orient(Mpc mpc, Graph<Edge> graph) {
    return orientDistinct(mpc, Remaining.of(mpc, Aggregate.distinct(mpc, graph.edges())));
  }

  Ending<Pointer> orientDistinct(Mpc mpc, Remaining graph) {
    HPartition partition = HPartition.of(graph.network(mpc), 2 + epsilon, compression);
    return upward(mpc, graph.edges(), partition);
  }

  /** A vertex without a layer is above all. Within a layer a random order evens the edges out. */
  private static Ending<Pointer> upward(Mpc mpc, Dataset<Edge> edges, HPartition partition) {
    Randomness order = mpc.random("order within layers");
    mpc.explain(partition.bounds());
    Feed.Matches<Edge, Layer, Pointer> upward =
        (edge, u, v) -> {
          int byLayer =
              Long.compare(u == null ? Layer.NONE : u.layer(), v == null ? Layer.NONE : v.layer());
          boolean forward =
              byLayer == 0 ? order.hash(edge.u()) < order.hash(edge.v()) : byLayer < 0;
          return forward ? new Pointer(edge.u(), edge.v()) : new Pointer(edge.v(), edge.u());
        };
    Feed<Layer> layers = Feed.of(partition.layers());
    return Ending.by(
        () ->
            Feed.of(edges)
                .lookUp(mpc, "point upward", layers, Edge::u, Edge::v, Pointer.class, upward)
                .store(mpc, "point upward"),
        arcs ->
            Found.of(arcs)
                .withValue(Degrees.out(mpc, Feed.of(arcs)).largest())
                .withBound(partition.density()));
  }
}
