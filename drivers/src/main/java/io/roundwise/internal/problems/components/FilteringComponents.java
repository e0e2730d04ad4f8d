package io.roundwise.internal.problems.components;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.internal.shared.Filtering;
import io.roundwise.internal.shared.UnionFind;
import io.roundwise.mpc.Figures;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.OneMachine;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;

/**
 * Connected components by filtering (Lattanzi, Moseley, Suri and Vassilvitskii, SPAA 2011): keep a
 * spanning forest of each part of the edges until one machine can label what is left.
 *
 * <p>S = n^(1+ε) takes O(1/ε) rounds.
 */
public final class FilteringComponents {

  public Ending<Label> label(Mpc mpc, Graph<Edge> graph) {
    if (!fits(mpc, graph)) {
      mpc.requireSpace(Filtering.spaceNeeded(2, graph.vertices()), "filtering");
    }
    Feed<Edge> rest = Filtering.shrink(mpc, graph.edges().union(graph.loops()), StarForest::of);
    return OneMachine.solve(mpc, "label components", rest, Label.TYPE, FilteringComponents::solve);
  }

  /** Labels each vertex with the smallest one of its component, and counts the components. */
  static void solve(Records<Edge> edges, Sink<Label> labels, Figures figures) {
    Long2LongOpenHashMap sizes = new Long2LongOpenHashMap();
    RowBuilder<Label> label = Label.TYPE.newRow();
    UnionFind.of(edges)
        .forEach(
            (vertex, smallest) -> {
              sizes.addTo(smallest, 1);
              labels.add(label.clear().putLong(vertex).putLong(smallest));
            });
    sizes
        .long2LongEntrySet()
        .fastForEach(each -> figures.addCluster(each.getLongValue(), each.getLongKey()));
  }

  /** Tells whether S is enough: for filtering, or for both the edges and their labels at once. */
  public static boolean fits(Mpc mpc, Graph<Edge> graph) {
    return Filtering.spaceNeeded(2, graph.vertices()) <= mpc.space()
        || (mpc.fits(graph.edges().union(graph.loops()))
            && Label.TYPE.width() * graph.mostVertices() <= mpc.space());
  }
}
