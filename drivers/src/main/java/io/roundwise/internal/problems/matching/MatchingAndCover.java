package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Vertex;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;

/**
 * A matching and a vertex cover of one graph. Each proves how close the other is to its optimum.
 */
record MatchingAndCover(Dataset<Edge> matching, Dataset<Vertex> cover) {
  static MatchingAndCover none(Mpc mpc) {
    return new MatchingAndCover(mpc.empty(Edge.class), mpc.empty(Vertex.class));
  }

  /** Adds those of a part of the graph that shares no matched or covering vertex with these. */
  MatchingAndCover union(MatchingAndCover more) {
    return new MatchingAndCover(matching.union(more.matching), cover.union(more.cover));
  }
}
