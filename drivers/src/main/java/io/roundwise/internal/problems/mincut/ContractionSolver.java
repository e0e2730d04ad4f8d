package io.roundwise.internal.problems.mincut;

import com.google.common.primitives.Longs;
import io.roundwise.internal.shared.UnionFind;
import io.roundwise.internal.shared.VertexIndex;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The minimum cut on one machine (Nagamochi, Ono and Ibaraki 1994). Each pass contracts every edge
 * that a search shows to cross no cut below the best one so far. Padberg and Rinaldi's rule adds
 * the edges that hold half of an end's weight, without which a cycle would lose one vertex in a
 * pass.
 */
final class ContractionSolver {
  /** The vertex of the contracted graph that holds each of the first one's. */
  private final int[] owner;

  private final BitSet side = new BitSet();
  private long value = Long.MAX_VALUE;

  /** The graph must have two vertices or more. */
  ContractionSolver(Multigraph whole) {
    owner = IntStream.range(0, whole.size()).toArray();
    Multigraph graph = whole;
    while (graph.size() > 1 && value > 0) {
      long[] degree = IntStream.range(0, graph.size()).mapToLong(graph::degree).toArray();
      int lightest = Longs.indexOf(degree, Longs.min(degree));
      offer(degree[lightest], v -> v == lightest);
      UnionFind merges = new UnionFind();
      search(graph, degree, merges);
      mergeHeavyEdges(graph, degree, merges);
      VertexIndex groups = new VertexIndex();
      int[] group = new int[graph.size()];
      Arrays.setAll(group, v -> groups.add(merges.smallest(v)));
      Arrays.setAll(owner, v -> group[owner[v]]);
      graph = graph.contract(group, groups.size());
    }
    if (2 * side.cardinality() > owner.length) {
      side.flip(0, owner.length);
    }
  }

  long value() {
    return value;
  }

  /** Returns the vertices on the smaller side. */
  IntStream side() {
    return side.stream();
  }

  /** Every prefix of the search's order is a cut too. */
  private void search(Multigraph graph, long[] degree, UnionFind merges) {
    long[] attached = new long[graph.size()];
    int[] place =
        graph.search(
            Math.toIntExact(value),
            (from, to, weight) -> {
              attached[to] = weight;
              if (weight >= value) {
                merges.union(from, to);
              }
            });
    long[] prefixCuts = new long[graph.size()];
    for (int v = 0; v < graph.size(); v++) {
      prefixCuts[place[v]] = degree[v] - 2 * attached[v];
    }
    Arrays.parallelPrefix(prefixCuts, Long::sum);
    long least = Arrays.stream(prefixCuts, 0, graph.size() - 1).min().orElseThrow();
    int last = Longs.indexOf(prefixCuts, least);
    offer(least, v -> place[v] <= last);
  }

  /**
   * Such an end can change sides for free. That holds for all at once if no vertex takes part
   * twice.
   */
  private static void mergeHeavyEdges(Multigraph graph, long[] degree, UnionFind merges) {
    BitSet used = new BitSet();
    for (int v = 0; v < graph.size(); v++) {
      for (int arc = graph.start()[v]; arc < graph.start()[v + 1] && !used.get(v); arc++) {
        int u = graph.head()[arc];
        if (2L * graph.weight()[arc] >= degree[v] && !used.get(u)) {
          used.set(u);
          used.set(v);
          merges.union(u, v);
        }
      }
    }
  }

  private void offer(long cut, IntPredicate onOneSide) {
    if (cut < value) {
      value = cut;
      for (int v = 0; v < owner.length; v++) {
        side.set(v, onOneSide.test(owner[v]));
      }
    }
  }
}
