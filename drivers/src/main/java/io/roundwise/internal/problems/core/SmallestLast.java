package io.roundwise.internal.problems.core;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.shared.Adjacency;
import io.roundwise.internal.shared.DegreeQueue;
import io.roundwise.mpc.Figures;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.OneMachine.Sequential;
import java.util.function.Consumer;

/**
 * Cores on one machine (Matula and Beck 1983). It removes a vertex of the lowest degree until none
 * is left. A vertex's core number is the highest degree at which any has been removed by then.
 */
final class SmallestLast {
  private SmallestLast() {}

  static void numbers(Records<Edge> edges, Sink<Degree> out, Figures figures) {
    figures.addValue((double) peel(edges, out::add));
  }

  static Sequential<Edge, Vertex> core(long k) {
    return (edges, out, figures) ->
        peel(
            edges,
            v -> {
              if (v.degree() >= k) {
                out.add(new Vertex(v.vertex()));
              }
            });
  }

  /** Gives the vertices in the order of their ids, and returns the largest core number. */
  private static long peel(Records<Edge> edges, Consumer<Degree> out) {
    Adjacency graph = new Adjacency(edges);
    DegreeQueue queue = new DegreeQueue(graph);
    int[] numbers = new int[graph.size()];
    int highest = 0;
    for (int v = queue.lowest(); v != DegreeQueue.NONE; v = queue.lowest()) {
      highest = Math.max(highest, queue.degree(v));
      numbers[v] = highest;
      queue.remove(v);
    }
    for (int v = 0; v < numbers.length; v++) {
      out.accept(new Degree(graph.id(v), numbers[v]));
    }
    return highest;
  }
}
