package io.roundwise.color;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Valued;

/** Colours the edges so that those at one vertex differ. */
public interface EdgeColorAlgorithm {
  /** Returns every edge with its colour, the number of colours used, and the largest degree. */
  Valued<ColoredEdge> color(Mpc mpc, Graph<Edge> graph);
}
