package io.roundwise.internal.shared;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.mpc.Mpc;

/** Tells whether one machine can receive a graph, and send a label for each of its vertices. */
public final class Fits {
  private Fits() {}

  public static boolean labels(Mpc mpc, Graph<Edge> graph) {
    long words = graph.edges().words() + graph.loops().words();
    return Math.max(words, 2 * Math.min(words, graph.mostVertices())) <= mpc.space();
  }

  /** For a graph that has lost its repeats. */
  public static boolean labels(Mpc mpc, Remaining simple, Graph<Edge> asRead) {
    long vertices = simple.vertices().words();
    return Math.max(simple.edges().words() + Math.min(asRead.loops().words(), vertices), vertices)
        <= mpc.space();
  }
}
