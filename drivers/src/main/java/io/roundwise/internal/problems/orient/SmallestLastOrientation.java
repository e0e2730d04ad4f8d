package io.roundwise.internal.problems.orient;

import io.roundwise.graph.Edge;
import io.roundwise.internal.shared.Adjacency;
import io.roundwise.internal.shared.DegreeQueue;
import io.roundwise.mpc.Figures;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Census;
import io.roundwise.primitives.Pointer;

/**
 * Removes a vertex of the lowest degree until none is left, and points its edges away from it
 * (Matula and Beck 1983). The out-degree is then the degeneracy.
 */
final class SmallestLastOrientation {
  private SmallestLastOrientation() {}

  static void solve(Records<Edge> edges, Sink<Pointer> arcs, Figures figures) {
    Adjacency graph = new Adjacency(edges);
    DegreeQueue queue = new DegreeQueue(graph);

    long edgesLeft = graph.arcs() / 2;
    long density = 0;
    long degeneracy = 0;
    for (int left = graph.size(); left > 0; left--) {
      density = Math.max(density, new Census(left, edgesLeft).density());
      int v = queue.lowest();
      edgesLeft -= queue.degree(v);
      degeneracy = Math.max(degeneracy, queue.degree(v));
      queue.remove(v);
      for (int arc = graph.start(v); arc < graph.end(v); arc++) {
        if (queue.holds(graph.head(arc))) {
          arcs.add(new Pointer(graph.id(v), graph.id(graph.head(arc))));
        }
      }
    }
    figures.addValue((double) degeneracy);
    figures.addBound((double) density);
  }
}
