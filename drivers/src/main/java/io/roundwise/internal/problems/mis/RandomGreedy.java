package io.roundwise.internal.problems.mis;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.shared.Adjacency;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The independent set of sequential greedy, on one machine, in the order of a hash. */
public record RandomGreedy(Randomness order) implements Serializable {
  /** Returns for each vertex the earliest member of the set among itself and its neighbours. */
  public int[] pivots(Adjacency graph) {
    int[] inOrder = IntStream.range(0, graph.size()).toArray();
    IntArrays.quickSort(
        inOrder, (u, v) -> Long.compare(order.hash(graph.id(u)), order.hash(graph.id(v))));
    int[] pivots = new int[graph.size()];
    Arrays.fill(pivots, -1);
    for (int v : inOrder) {
      if (pivots[v] < 0) {
        pivots[v] = v;
        for (int arc = graph.start(v); arc < graph.end(v); arc++) {
          pivots[graph.head(arc)] = pivots[graph.head(arc)] < 0 ? v : pivots[graph.head(arc)];
        }
      }
    }
    return pivots;
  }

  /** Writes the vertices that are not in the set. */
  public void reject(Records<Edge> edges, Sink<Vertex> out) {
    Adjacency graph = new Adjacency(edges);
    int[] pivots = pivots(graph);
    IntStream.range(0, graph.size())
        .filter(v -> pivots[v] != v)
        .forEach(v -> out.add(new Vertex(graph.id(v))));
  }
}
