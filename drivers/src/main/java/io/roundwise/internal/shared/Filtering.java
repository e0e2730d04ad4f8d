package io.roundwise.internal.shared;

import io.roundwise.graph.Graph;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Kernel;
import io.roundwise.primitives.Trees;

/**
 * Shrinks a graph to one machine's size: partition the edges, keep each part's forest, repeat
 * (Lattanzi, Moseley, Suri and Vassilvitskii, SPAA 2011). A part holds s edges and its forest fewer
 * than n, so each round divides the edges by about s / n.
 */
public final class Filtering {
  private Filtering() {}

  /** Returns the least S at which a part holds half as many edges again as its forest can. */
  public static long spaceNeeded(int edgeWords, long vertices) {
    return Graph.linearSpace(1.5 * edgeWords, vertices);
  }

  /** Returns edges that fit in S and have the same forest. */
  public static <E> Feed<E> shrink(Mpc mpc, Dataset<E> edges, Kernel<E, E> forest) {
    return Feed.of(Trees.shrinkToFit(mpc, "keep forests", "edges left", edges, forest));
  }
}
