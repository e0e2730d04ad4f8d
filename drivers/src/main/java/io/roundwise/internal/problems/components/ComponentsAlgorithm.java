package io.roundwise.internal.problems.components;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;

/** Labels every vertex, isolated ones too, with the smallest vertex that it is connected to. */
public interface ComponentsAlgorithm {
  Dataset<Label> label(Mpc mpc, Graph<Edge> graph);
}
