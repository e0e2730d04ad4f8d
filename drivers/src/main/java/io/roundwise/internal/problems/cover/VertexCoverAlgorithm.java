package io.roundwise.internal.problems.cover;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.answers.Bounded;
import io.roundwise.mpc.Mpc;

/** Finds vertices that touch every edge. */
public interface VertexCoverAlgorithm {
  /** Returns a cover, and a number of vertices that every cover needs. */
  Bounded<Vertex> cover(Mpc mpc, Graph<Edge> graph);
}
