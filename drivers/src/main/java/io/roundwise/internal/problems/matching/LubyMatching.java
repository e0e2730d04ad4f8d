package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.RoundCompression;

/**
 * Maximal matching by local minima of random ranks (Luby 1986; Israeli and Itai 1986). A phase
 * removes half of the edges in expectation, so there are O(log n) phases, at any S.
 */
public final class LubyMatching {
  public Ending<Edge> match(Mpc mpc, Graph<Edge> graph) {
    Network<Edge> network = Network.of(mpc, Aggregate.distinct(mpc, graph.edges()));
    return matchAll(mpc, network).then(found -> GreedyMatching.maximal(found.answer()));
  }

  public static Ending<Edge> matchAll(Mpc mpc, Network<Edge> network) {
    return Ending.storing(
        mpc,
        "list matched edges",
        LocalMinimumEdges.match(mpc, network, Preference.NONE, 0, RoundCompression.NONE)
            .matchedEdges());
  }
}
