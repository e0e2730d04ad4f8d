package io.roundwise.internal.problems.mis;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;

/**
 * Finds a maximal independent set: no two of its vertices are neighbours, and none can be added.
 */
public interface MisAlgorithm {
  Dataset<Vertex> select(Mpc mpc, Graph<Edge> graph);
}
