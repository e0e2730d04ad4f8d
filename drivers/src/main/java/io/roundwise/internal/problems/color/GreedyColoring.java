package io.roundwise.internal.problems.color;

import io.roundwise.graph.Colored;
import io.roundwise.graph.Edge;
import io.roundwise.internal.shared.Adjacency;
import io.roundwise.internal.shared.DegreeQueue;
import io.roundwise.mpc.Figures;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import it.unimi.dsi.fastutil.longs.LongHeapIndirectPriorityQueue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Colours a graph on one machine, with no more colours than its degeneracy plus 1. */
final class GreedyColoring {
  static final String STEP = "colour greedily";

  private static final int NONE = -1;

  private GreedyColoring() {}

  static void solve(Records<Edge> edges, Sink<Colored> out, Figures figures) {
    figures.addValue(write(edges, out));
  }

  /** Takes the smallest-last order or DSATUR, whichever needs fewer colours, and counts them. */
  static int write(Records<Edge> edges, Sink<Colored> out) {
    Adjacency graph = new Adjacency(edges);
    int[] smallestLast = smallestLast(graph);
    int[] colors =
        Objects.requireNonNullElse(bySaturation(graph, count(smallestLast) - 1), smallestLast);
    for (int v = 0; v < colors.length; v++) {
      out.add(new Colored(graph.id(v), colors[v]));
    }
    return count(colors);
  }

  private static int count(int[] colors) {
    return Arrays.stream(colors).max().orElse(NONE) + 1;
  }

  /** Matula and Beck: the reverse of removing a vertex of the lowest degree again and again. */
  private static int[] smallestLast(Adjacency graph) {
    DegreeQueue queue = new DegreeQueue(graph);
    int[] order = new int[graph.size()];
    for (int i = order.length - 1; i >= 0; i--) {
      order[i] = queue.lowest();
      queue.remove(order[i]);
    }
    int[] colors = new int[graph.size()];
    Arrays.fill(colors, NONE);
    BitSet taken = new BitSet();
    for (int v : order) {
      taken.clear();
      for (int arc = graph.start(v); arc < graph.end(v); arc++) {
        if (colors[graph.head(arc)] != NONE) {
          taken.set(colors[graph.head(arc)]);
        }
      }
      colors[v] = taken.nextClearBit(0);
    }
    return colors;
  }

  /** Brélaz: the vertex that sees the most colours goes next. Returns null if so many do not do. */
  private static int @Nullable [] bySaturation(Adjacency graph, int most) {
    int n = graph.size();
    // The most colours seen, then the highest degree.
    long[] keys = new long[n];
    Arrays.setAll(keys, v -> -graph.degree(v));
    // A word per neighbour at most keeps the sets within the graph's own size.
    int[] seenAt = new int[n + 1];
    for (int v = 0; v < n; v++) {

      seenAt[v + 1] = seenAt[v] + Math.min(graph.degree(v), most / Long.SIZE) + 1;
    }
    long[] seen = new long[seenAt[n]];

    int[] colors = new int[n];
    Arrays.fill(colors, NONE);
    LongHeapIndirectPriorityQueue next =
        new LongHeapIndirectPriorityQueue(keys, IntStream.range(0, n).toArray());
    while (!next.isEmpty()) {
      int v = next.dequeue();
      int word = seenAt[v];
      while (seen[word] == -1L) {
        word++;
      }
      int color = Long.SIZE * (word - seenAt[v]) + Long.numberOfTrailingZeros(~seen[word]);
      if (color >= most) {
        return null;
      }
      colors[v] = color;
      for (int arc = graph.start(v); arc < graph.end(v); arc++) {
        int u = graph.head(arc);
        int at = seenAt[u] + color / Long.SIZE;
        if (colors[u] == NONE && at < seenAt[u + 1] && (seen[at] & (1L << color)) == 0) {
          seen[at] |= 1L << color;
          keys[u] -= 1L << Integer.SIZE;
          next.changed(u);
        }
      }
    }
    return colors;
  }
}
