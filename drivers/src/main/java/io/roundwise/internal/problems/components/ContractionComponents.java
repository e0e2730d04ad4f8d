package io.roundwise.internal.problems.components;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.Space;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Contraction;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Pointer;

/**
 * Connected components by random leader contraction (Ghaffari's lecture notes, section 3.3.2). Each
 * vertex leads with probability 1/2, and the others merge into a neighbouring leader.
 *
 * <p>A phase leaves at most 3/4 of the vertices in expectation, so there are O(log n), at any S.
 */
public final class ContractionComponents {
  public Ending<Label> label(Mpc mpc, Graph<Edge> graph) {
    mpc.requireSpace(Space.FLOOR, "contraction");
    Merges merges = new Merges(mpc);
    Dataset<Edge> edges = graph.edges();
    Loop loop = mpc.loop("edges left", edges.count());
    while (loop.isAbove(0)) {
      Randomness coin = mpc.random("leaders");
      Feed<Pointer> toLeaders =
          Contraction.arcs(edges)
              .filter(arc -> coin.uniform(arc.vertex()) >= 0.5 && coin.uniform(arc.target()) < 0.5);
      Dataset<Pointer> picked = Contraction.pickOne(mpc, "pick leaders", toLeaders);
      edges = Aggregate.distinct(mpc, merges.contract(edges, picked));
      loop.next(edges.count(), edges, merges.all());
    }
    return merges.labels(graph.loops());
  }
}
