package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.answers.Bounded;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;

/** Finds edges of which no two share a vertex. */
public interface MatchingAlgorithm {
  /** Returns a matching, and a number of edges that no matching exceeds. */
  Bounded<Edge> match(Mpc mpc, Graph<Edge> graph);

  /** The ends of a maximal matching are a cover, and no matching is larger than a cover. */
  static Bounded<Edge> maximal(Dataset<Edge> matching) {
    return new Bounded<>(matching, 2 * matching.count());
  }
}
