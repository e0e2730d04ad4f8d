package io.roundwise.internal.problems.mst;

import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.shared.Batched;
import io.roundwise.internal.shared.DenseIds;
import io.roundwise.internal.shared.UnionFind;
import io.roundwise.mpc.Combiner;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.Sink;
import java.util.BitSet;

/** The minimum spanning forest. Ties break by the ends' ids, which makes it unique. */
public final class Kruskal {
  private static final int SAMPLE = 256;

  /** Fewer edges than this are sorted at once. */
  private static final int WORTH_FILTERING = 16 * SAMPLE;

  /** The words of an edge's ends. */
  private static final int U = WeightedEdge.U;

  private static final int V = U + 1;

  private Kruskal() {}

  public static void forest(Records<WeightedEdge> edges, Sink<WeightedEdge> forest) {
    extend(new UnionFind(DenseIds.limit(edges, edges.size())), edges, forest);
  }

  /** Replaces the edges that a map task holds with their forest. */
  static Combiner<WeightedEdge> combiner() {
    return new Batched<>(
        WeightedEdge.TYPE, Kruskal::forest, /* firstBatch= */ 1 << 21, /* growth= */ 5);
  }

  /**
   * Goes through the edges in their natural order, and keeps those that join two of the trees. It
   * sorts only the lightest eighth at a time, and first drops the others that would close a cycle
   * (Osipov, Sanders and Singler, 2009).
   */
  public static void extend(
      UnionFind trees, Records<WeightedEdge> edges, Sink<WeightedEdge> forest) {
    Records<WeightedEdge> rest = edges;
    for (boolean pays = true; pays && rest.size() >= WORTH_FILTERING; ) {
      Row<WeightedEdge> pivot = lightestEighthEndsAt(rest);
      Records<WeightedEdge> light = new Records<>(edges.type());
      for (int i = 0; i < rest.size(); i++) {
        if (rest.row(i).compareWith(pivot) <= 0) {
          light.add(rest.row(i));
        }
      }
      takeInOrder(trees, light, forest);
      Records<WeightedEdge> open = stillOpen(trees, rest, light.word(light.size() / 2, U));
      pays = open.size() < rest.size() / 4 * 3;
      rest = open;
    }
    takeInOrder(trees, rest, forest);
  }

  /**
   * Most edges of a dense graph lie within one tree, likely the vertex's, whose bitmap stays in the
   * cache.
   */
  private static Records<WeightedEdge> stillOpen(
      UnionFind trees, Records<WeightedEdge> edges, long vertex) {
    int limit = DenseIds.limit(edges, edges.size());
    long root = trees.smallest(vertex);
    BitSet giant = new BitSet(limit);
    trees.forEach(
        (v, smallest) -> {
          if (smallest == root && v >= 0 && v < limit) {
            giant.set((int) v);
          }
        });
    Records<WeightedEdge> open = new Records<>(edges.type());
    for (int i = 0; i < edges.size(); i++) {
      long u = edges.word(i, U);
      long v = edges.word(i, V);
      if (!(limit > 0 && giant.get((int) u) && giant.get((int) v)) && !trees.areJoined(u, v)) {
        open.add(edges.row(i));
      }
    }
    return open;
  }

  private static Row<WeightedEdge> lightestEighthEndsAt(Records<WeightedEdge> edges) {
    Records<WeightedEdge> sample = new Records<>(edges.type());
    for (int i = 0; i < SAMPLE; i++) {
      sample.add(edges.row(i * (edges.size() / SAMPLE)));
    }
    return sample.sort().row(SAMPLE / 8);
  }

  private static void takeInOrder(
      UnionFind trees, Records<WeightedEdge> edges, Sink<WeightedEdge> forest) {
    edges.sort();
    for (int i = 0; i < edges.size(); i++) {
      if (trees.union(edges.word(i, U), edges.word(i, V))) {
        forest.add(edges.row(i));
      }
    }
  }
}
