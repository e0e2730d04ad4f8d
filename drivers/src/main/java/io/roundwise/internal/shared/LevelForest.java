package io.roundwise.internal.shared;

import io.roundwise.graph.WeightedEdge;
import io.roundwise.mpc.Combiner;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import java.util.Arrays;

/**
 * Keeps, of edges whose weights are levels, a forest that has the same components at every level.
 */
public final class LevelForest {
  private LevelForest() {}

  public static Combiner<WeightedEdge> combiner() {
    return new Batched<>(
        WeightedEdge.TYPE, LevelForest::keep, /* firstBatch= */ 1 << 16, /* growth= */ 4);
  }

  /** Returns the edges' numbers by ascending level. */
  public static int[] byLevel(Records<WeightedEdge> edges) {
    int[] start = new int[Long.SIZE];
    for (int i = 0; i < edges.size(); i++) {
      start[levelOf(edges, i) + 1]++;
    }
    Arrays.parallelPrefix(start, Integer::sum);
    int[] order = new int[edges.size()];
    for (int i = 0; i < edges.size(); i++) {
      order[start[levelOf(edges, i)]++] = i;
    }
    return order;
  }

  public static int levelOf(Records<WeightedEdge> edges, int index) {
    return (int) edges.real(index, 0);
  }

  /** Returns false if the edge's ends were in one set. */
  public static boolean join(UnionFind sets, Records<WeightedEdge> edges, int index) {
    return sets.union(edges.word(index, WeightedEdge.U), edges.word(index, WeightedEdge.U + 1));
  }

  private static void keep(Records<WeightedEdge> edges, Sink<WeightedEdge> forest) {
    UnionFind sets = new UnionFind();
    for (int i : byLevel(edges)) {
      if (join(sets, edges, i)) {
        forest.add(edges.row(i));
      }
    }
  }
}
