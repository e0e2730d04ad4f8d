package io.roundwise.internal.problems.components;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.internal.shared.UnionFind;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import io.roundwise.mpc.Space;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Contraction;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.OneMachine;
import io.roundwise.primitives.Pointer;
import io.roundwise.primitives.PointerJumping;
import java.util.function.Function;

/**
 * Connected components by random leader contraction (Ghaffari's lecture notes, section 3.3.2). Each
 * vertex leads with probability 1/2, and the others merge into a neighbouring leader.
 *
 * <p>A phase leaves at most 3/4 of the vertices in expectation, so there are O(log n), at any S.
 */
public final class ContractionComponents {
  public Ending<Label> label(Mpc mpc, Graph<Edge> graph) {
    mpc.requireSpace(Space.FLOOR, "contraction");
    return contractAll(mpc, graph.edges(), graph.loops(), edges -> toLeaders(mpc, edges));
  }

  /**
   * What takes over where S is too small for an elimination. Every vertex hooks to a neighbour, and
   * whole trees merge, so a phase at least halves the vertices.
   */
  static Ending<Label> byHooking(Mpc mpc, Dataset<Edge> edges, Dataset<Edge> loops) {
    return contractAll(mpc, edges, loops, left -> toRoots(mpc, left));
  }

  private static Dataset<Pointer> toLeaders(Mpc mpc, Dataset<Edge> edges) {
    Randomness coin = mpc.random("leaders");
    Feed<Pointer> candidates =
        Contraction.arcs(edges)
            .filter(arc -> coin.uniform(arc.vertex()) >= 0.5 && coin.uniform(arc.target()) < 0.5);
    return Contraction.pickOne(mpc, "pick leaders", candidates);
  }

  private static Dataset<Pointer> toRoots(Mpc mpc, Dataset<Edge> edges) {
    if (mpc.fits(edges)) {
      return OneMachine.run(
          mpc, "merge the rest", Feed.of(edges), Pointer.TYPE, ContractionComponents::mergeAll);
    }
    Dataset<Pointer> hooks = Contraction.pickOne(mpc, "hook vertices", Contraction.arcs(edges));
    return PointerJumping.roots(mpc, hooks);
  }

  private static void mergeAll(Records<Edge> edges, Sink<Pointer> merges) {
    UnionFind.of(edges).forEachMerged((vertex, into) -> merges.add(new Pointer(vertex, into)));
  }

  private static Ending<Label> contractAll(
      Mpc mpc,
      Dataset<Edge> all,
      Dataset<Edge> loops,
      Function<Dataset<Edge>, Dataset<Pointer>> phase) {
    Merges merges = new Merges(mpc);
    Dataset<Edge> edges = all;
    Loop loop = mpc.loop("edges left", edges.count());
    while (loop.isAbove(0)) {
      edges = Aggregate.distinct(mpc, merges.contract(edges, phase.apply(edges)));
      loop.next(edges.count(), edges, merges.all());
    }
    return merges.labels(loops);
  }
}
