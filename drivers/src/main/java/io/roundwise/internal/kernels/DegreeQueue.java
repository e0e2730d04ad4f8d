package io.roundwise.internal.kernels;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** The vertices of a shrinking graph, lowest degree first, in linear time overall. */
public final class DegreeQueue {
  public static final int NONE = -1;

  private final Adjacency graph;

  /** The degree among the vertices that are left, or {@link #NONE} once removed. */
  private final int[] degree;

  /** A vertex is pushed again whenever its degree falls, and its older entries are passed over. */
  private final IntArrayList[] byDegree;

  private int lowest;

  public DegreeQueue(Adjacency graph) {
    this.graph = graph;
    degree = new int[graph.size()];
    Arrays.setAll(degree, graph::degree);
    byDegree = new IntArrayList[Arrays.stream(degree).max().orElse(0) + 1];
    Arrays.setAll(byDegree, d -> new IntArrayList());
    for (int v = graph.size() - 1; v >= 0; v--) {
      byDegree[degree[v]].add(v);
    }
  }

  /** Returns a vertex of the lowest degree, which the caller must remove, or {@link #NONE}. */
  public int lowest() {
    for (; lowest < byDegree.length; lowest++) {
      while (!byDegree[lowest].isEmpty()) {
        int v = byDegree[lowest].popInt();
        if (degree[v] == lowest) {
          return v;
        }
      }
    }
    return NONE;
  }

  public boolean holds(int vertex) {
    return degree[vertex] != NONE;
  }

  public int degree(int vertex) {
    return degree[vertex];
  }

  public void remove(int vertex) {
    degree[vertex] = NONE;
    for (int arc = graph.start(vertex); arc < graph.end(vertex); arc++) {
      int u = graph.head(arc);
      if (degree[u] != NONE) {
        byDegree[--degree[u]].add(u);
        lowest = Math.min(lowest, degree[u]);
      }
    }
  }
}
