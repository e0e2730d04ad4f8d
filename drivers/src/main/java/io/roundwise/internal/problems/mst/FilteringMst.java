package io.roundwise.internal.problems.mst;

import io.roundwise.graph.Graph;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.shared.Filtering;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.OneMachine;
import io.roundwise.primitives.OneMachine.Sequential;

/**
 * The minimum spanning forest by filtering (Lattanzi, Moseley, Suri and Vassilvitskii, SPAA 2011).
 * An edge that its own part's forest leaves out is the heaviest on some cycle, so it can go.
 *
 * <p>S = n^(1+ε) takes O(1/ε) rounds.
 */
public final class FilteringMst {
  public Ending<WeightedEdge> forest(Mpc mpc, Graph<WeightedEdge> graph) {
    mpc.requireSpace(spaceNeeded(graph), "filtering");
    Feed<WeightedEdge> rest = Filtering.shrink(mpc, graph.edges(), Kruskal::forest);
    return OneMachine.solve(
        mpc, "solve forest", rest, WeightedEdge.TYPE, Sequential.plain(Kruskal::forest));
  }

  public static long spaceNeeded(Graph<WeightedEdge> graph) {
    return Math.min(graph.edges().words(), Filtering.spaceNeeded(3, graph.vertices()));
  }
}
