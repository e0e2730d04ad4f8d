package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.internal.shared.Adjacency;
import io.roundwise.mpc.Figures;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/** A maximum matching of a bipartite graph, by phases of shortest augmenting paths. */
public final class HopcroftKarp {
  private static final int FREE = LargeMatching.FREE;
  private static final int UNREACHED = Integer.MAX_VALUE;

  private final Adjacency graph;
  private final BitSet left = new BitSet();
  private final int[] mate;

  /** For a vertex on the left, how many matched edges lie between it and a free one. */
  private final int[] layer;

  private HopcroftKarp(Adjacency graph) {
    this.graph = graph;
    mate = new int[graph.size()];
    layer = new int[graph.size()];
    Arrays.fill(mate, FREE);
  }

  /** Writes a matching with its bound, or else an edge of an odd cycle without one. */
  static void solve(Records<Edge> edges, Sink<Edge> out, Figures figures) {
    HopcroftKarp solver = new HopcroftKarp(new Adjacency(edges));
    solver
        .findSides()
        .ifPresentOrElse(out::add, () -> figures.addBound((double) solver.match(out)));
  }

  /** Writes the matching, and returns the size of König's cover, which proves it a maximum one. */
  private long match(Sink<Edge> matching) {
    for (int last = buildLayers(); last != UNREACHED; last = buildLayers()) {
      int[] nextArc = new int[graph.size()];
      Arrays.setAll(nextArc, graph::start);
      for (int v = left.nextSetBit(0); v >= 0; v = left.nextSetBit(v + 1)) {
        if (mate[v] == FREE) {
          augmentFrom(v, last, nextArc);
        }
      }
    }
    LargeMatching.write(graph, mate, matching);
    return IntStream.range(0, graph.size())
        .filter(
            v ->
                left.get(v)
                    ? layer[v] == UNREACHED
                    : mate[v] != FREE && layer[mate[v]] != UNREACHED)
        .count();
  }

  /** Returns an edge of an odd cycle, if the graph has no two sides. */
  private Optional<Edge> findSides() {
    BitSet seen = new BitSet();
    IntArrayList queue = new IntArrayList();
    for (int i = 0, first = 0; i < graph.size(); i++) {
      if (i == queue.size()) {
        first = seen.nextClearBit(first);
        seen.set(first);
        queue.add(first);
      }
      int v = queue.getInt(i);
      for (int arc = graph.start(v); arc < graph.end(v); arc++) {
        int u = graph.head(arc);
        if (!seen.get(u)) {
          seen.set(u);
          left.set(u, !left.get(v));
          queue.add(u);
        } else if (left.get(u) == left.get(v)) {
          return Optional.of(Edge.between(graph.id(u), graph.id(v)));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the first layer that has a free neighbour. */
  private int buildLayers() {
    Arrays.fill(layer, UNREACHED);
    IntArrayList queue = IntArrayList.toList(left.stream().filter(v -> mate[v] == FREE));
    queue.forEach(v -> layer[v] = 0);
    int last = UNREACHED;
    for (int i = 0; i < queue.size() && layer[queue.getInt(i)] < last; i++) {
      int v = queue.getInt(i);
      for (int arc = graph.start(v); arc < graph.end(v); arc++) {
        int next = mate[graph.head(arc)];
        if (next == FREE) {
          last = layer[v];
        } else if (layer[next] == UNREACHED) {
          layer[next] = layer[v] + 1;
          queue.add(next);
        }
      }
    }
    return last;
  }

  /** Searches depth first on a stack of its own, since a path may be as long as the graph. */
  private void augmentFrom(int free, int last, int[] nextArc) {
    IntArrayList path = IntArrayList.of(free);
    while (!path.isEmpty()) {
      int v = path.topInt();
      if (nextArc[v] == graph.end(v)) {
        path.popInt();
        continue;
      }
      int next = mate[graph.head(nextArc[v]++)];
      if (next == FREE) {
        path.forEach(
            step -> {
              mate[step] = graph.head(nextArc[step] - 1);
              mate[mate[step]] = step;
              layer[step] = UNREACHED;
            });
        return;
      }
      if (layer[v] < last && layer[next] == layer[v] + 1) {
        path.add(next);
      }
    }
  }
}
