package io.roundwise.internal.problems.color;

import io.roundwise.graph.Colored;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.answers.Valued;
import io.roundwise.mpc.Mpc;

/** Colours the vertices so that neighbours differ. */
public interface ColorAlgorithm {
  /** Returns every vertex with its colour, and the number of colours used. */
  Valued<Colored> color(Mpc mpc, Graph<Edge> graph);
}
