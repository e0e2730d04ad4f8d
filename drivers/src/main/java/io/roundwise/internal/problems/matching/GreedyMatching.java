package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.internal.shared.VertexIndex;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Found;

/** A maximal matching, found by taking each edge whose ends are both free. */
public final class GreedyMatching {
  private GreedyMatching() {}

  /** The ends of a maximal matching are a cover, and no matching is larger than a cover. */
  static Found<Edge> maximal(Dataset<Edge> matching) {
    return Found.of(matching).withBound(2 * matching.count());
  }

  /** Goes through the edges in sorted order, so the order they came in does not matter. */
  public static void match(Records<Edge> edges, Sink<Edge> matching) {
    VertexIndex matched = new VertexIndex();
    for (Edge edge : edges.sort()) {
      if (!matched.holds(edge.u()) && !matched.holds(edge.v())) {
        matched.add(edge.u());
        matched.add(edge.v());
        matching.add(edge);
      }
    }
  }
}
