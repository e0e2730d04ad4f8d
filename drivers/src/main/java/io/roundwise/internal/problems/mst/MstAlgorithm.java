package io.roundwise.internal.problems.mst;

import io.roundwise.graph.Graph;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;

/** Finds the minimum spanning forest. Ties break by the ends' ids, so there is exactly one. */
public interface MstAlgorithm {
  Dataset<WeightedEdge> forest(Mpc mpc, Graph<WeightedEdge> graph);
}
