package io.roundwise.internal.problems.orient;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.answers.Valued;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Pointer;

/** Points every edge at one of its ends, so that no vertex has many edges out. */
public interface OrientAlgorithm {
  /**
   * Returns a pointer for each edge, the largest out-degree, and one that every orientation
   * reaches.
   */
  Valued<Pointer> orient(Mpc mpc, Graph<Edge> graph);
}
