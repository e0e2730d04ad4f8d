package io.roundwise.internal.problems.mst;

import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.shared.DenseIds;
import io.roundwise.internal.shared.UnionFind;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.Sink;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The minimum spanning forest. Ties break by the ends' ids, which makes it unique. */
public final class Kruskal {
  private static final int SAMPLE = 256;

  /** Fewer edges than this are sorted at once. */
  private static final int WORTH_FILTERING = 16 * SAMPLE;

  private Kruskal() {}

  public static void forest(Records<WeightedEdge> edges, Sink<WeightedEdge> forest) {
    extend(
        new UnionFind(DenseIds.limit(edges, WeightedEdge.U, WeightedEdge.U + 2, edges.size())),
        edges,
        WeightedEdge.U,
        forest);
  }

  /**
   * Goes through the edges in their natural order, and keeps those that join two of the trees. It
   * sorts only the lightest eighth at a time, and first drops the others that would close a cycle
   * (Osipov, Sanders and Singler, 2009).
   *
   * @param first which word of an edge is its first end; the second follows it
   */
  public static <E> void extend(UnionFind trees, Records<E> edges, int first, Sink<E> forest) {
    Records<E> rest = edges;
    for (boolean pays = true; pays && rest.size() >= WORTH_FILTERING; ) {
      Row<E> pivot = lightestEighthEndsAt(rest);
      Records<E> light = new Records<>(edges.type());
      for (int i = 0; i < rest.size(); i++) {
        if (rest.row(i).compareWith(pivot) <= 0) {
          light.add(rest.row(i));
        }
      }
      takeInOrder(trees, light, first, forest);
      Records<E> open = stillOpen(trees, rest, first, light.word(light.size() / 2, first));
      pays = open.size() < rest.size() / 4 * 3;
      rest = open;
    }
    takeInOrder(trees, rest, first, forest);
  }

  /**
   * Most edges of a dense graph lie within one tree, likely the vertex's, whose bitmap stays in the
   * cache.
   */
  private static <E> Records<E> stillOpen(
      UnionFind trees, Records<E> edges, int first, long vertex) {
    int limit = DenseIds.limit(edges, first, first + 2, edges.size());
    long root = trees.smallest(vertex);
    BitSet giant = new BitSet(limit);
    IntStream.range(0, limit).filter(v -> trees.smallest(v) == root).forEach(giant::set);
    Records<E> open = new Records<>(edges.type());
    for (int i = 0; i < edges.size(); i++) {
      long u = edges.word(i, first);
      long v = edges.word(i, first + 1);
      if (!(limit > 0 && giant.get((int) u) && giant.get((int) v)) && !trees.areJoined(u, v)) {
        open.add(edges.row(i));
      }
    }
    return open;
  }

  private static <E> Row<E> lightestEighthEndsAt(Records<E> edges) {
    Records<E> sample = new Records<>(edges.type());
    for (int i = 0; i < SAMPLE; i++) {
      sample.add(edges.row(i * (edges.size() / SAMPLE)));
    }
    return sample.sort().row(SAMPLE / 8);
  }

  private static <E> void takeInOrder(
      UnionFind trees, Records<E> edges, int first, Sink<E> forest) {
    edges.sort();
    for (int i = 0; i < edges.size(); i++) {
      if (trees.union(edges.word(i, first), edges.word(i, first + 1))) {
        forest.add(edges.row(i));
      }
    }
  }
}
