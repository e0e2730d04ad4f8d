package io.roundwise.internal.problems.mincut;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Vertex;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Subgraphs;

/** The vertices on one side of a cut, and the edges that cross it. */
record Cut(Dataset<Vertex> side, long size) {
  /** Counts the crossing edges, which must be distinct. */
  static Cut recount(Mpc mpc, Dataset<Edge> edges, Dataset<Vertex> side) {
    return new Cut(side, Subgraphs.crossing(mpc, edges, Feed.of(side)).count());
  }

  Cut orSmaller(Cut other) {
    return other.size < size ? other : this;
  }
}
