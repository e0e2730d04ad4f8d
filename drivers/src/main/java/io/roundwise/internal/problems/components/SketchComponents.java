package io.roundwise.internal.problems.components;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.internal.shared.CutSketches;
import io.roundwise.internal.shared.SketchVertices;
import io.roundwise.internal.shared.UnionFind;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Kernel;
import io.roundwise.primitives.OneMachine;
import io.roundwise.primitives.Pointer;

/**
 * Connected components from XOR sketches (Ahn, Guha and McGregor, SODA 2012). Vertices are sketched
 * in parallel, and one machine runs Boruvka on the sketches without seeing an edge.
 *
 * <p>It takes a constant number of rounds at S = n polylog n. If an edge still joins two of the
 * sets found, fresh sketches go on from there, so luck decides only the rounds.
 */
public final class SketchComponents {
  public Ending<Label> label(Mpc mpc, Graph<Edge> graph) {
    long n = graph.mostVertices();
    Merges merges = new Merges(mpc);
    Dataset<Edge> edges = graph.edges();
    Loop loop = mpc.loop("edges left", edges.count());
    while (loop.isAbove(0)) {
      CutSketches sketches = CutSketches.fitting(mpc, n, edges.count(), "sketch");
      edges = Aggregate.distinct(mpc, edges);
      Dataset<CutSketches.Sketch> all =
          mpc.run(new SketchVertices<>(edges, 0, edges.count(), 1, n, sketches));
      Kernel<CutSketches.Sketch, Pointer> boruvka =
          (received, out) -> {
            UnionFind sets = new UnionFind();
            sketches.contract(received, sets);
            sets.forEachMerged((vertex, into) -> out.add(new Pointer(vertex, into)));
          };
      Dataset<Pointer> found =
          OneMachine.run(mpc, "boruvka on sketches", Feed.of(all), Pointer.TYPE, boruvka);
      edges = merges.contract(edges, found).store(mpc, "contract");
      loop.next(edges.count(), edges, merges.all());
    }
    return merges.labels(graph.loops());
  }
}
