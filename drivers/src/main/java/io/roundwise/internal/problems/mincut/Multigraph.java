package io.roundwise.internal.problems.mincut;

import io.roundwise.graph.Edge;
import io.roundwise.internal.shared.Adjacency;
import io.roundwise.internal.shared.VertexIndex;
import io.roundwise.mpc.Records;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** A graph on one machine whose edges have whole weights, and may be parallel. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Multigraph(int size, int[] start, int[] head, int[] weight) {

  static Multigraph of(Adjacency graph) {
    int[] start = new int[graph.size() + 1];
    Arrays.setAll(start, v -> v == 0 ? 0 : graph.end(v - 1));
    int[] head = new int[graph.arcs()];
    Arrays.setAll(head, graph::head);
    return unweighted(start, head);
  }

  /** Keeps repeated edges, and numbers the vertices in an index. */
  static Multigraph of(Records<Edge> edges, VertexIndex vertices) {
    int[] ends = new int[2 * edges.size()];
    int filled = 0;
    for (Edge edge : edges.sort()) {
      ends[filled++] = vertices.add(edge.u());
      ends[filled++] = vertices.add(edge.v());
    }
    int[] start = new int[vertices.size() + 1];
    for (int end : ends) {
      start[end]++;
    }
    Arrays.parallelPrefix(start, Integer::sum);
    int[] head = new int[ends.length];
    for (int i = 0; i < ends.length; i++) {
      head[--start[ends[i]]] = ends[i ^ 1];
    }
    return unweighted(start, head);
  }

  private static Multigraph unweighted(int[] start, int[] head) {
    int[] weight = new int[head.length];
    Arrays.fill(weight, 1);
    return new Multigraph(start.length - 1, start, head, weight);
  }

  long degree(int vertex) {
    long degree = 0;
    for (int arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      degree += weight[arc];
    }
    return degree;
  }

  /** Merges the vertices of each group, and the edges that become parallel. */
  Multigraph contract(int[] group, int groups) {
    int[] firstMember = new int[groups];
    int[] nextMember = new int[size];
    Arrays.fill(firstMember, -1);
    for (int v = 0; v < size; v++) {
      nextMember[v] = firstMember[group[v]];
      firstMember[group[v]] = v;
    }
    Multigraph merged =
        new Multigraph(groups, new int[groups + 1], new int[start[size]], new int[start[size]]);
    int[] arcTo = new int[groups];
    Arrays.fill(arcTo, -1);
    int arcs = 0;
    for (int g = 0; g < groups; g++) {
      for (int v = firstMember[g]; v >= 0; v = nextMember[v]) {
        for (int arc = start[v]; arc < start[v + 1]; arc++) {
          int other = group[head[arc]];
          if (other != g) {
            if (arcTo[other] < merged.start[g]) {
              arcTo[other] = arcs;
              merged.head[arcs++] = other;
            }
            merged.weight[arcTo[other]] += weight[arc];
          }
        }
      }
      merged.start[g + 1] = arcs;
    }
    return merged;
  }

  /** Sees a maximum-adjacency search. */
  interface Scan {
    /** An edge brings a later vertex's weight to the visited ones up to so much. */
    void follow(int from, int to, long attached);
  }

  /**
   * Visits next the vertex with the most weight to those before it, counted up to a cap (Nagamochi
   * and Ibaraki 1992). An edge that brings that to i lies in the i-th of successive spanning
   * forests, so its ends are joined by i paths, or by as many as the cap.
   *
   * @return the place of each vertex in that order
   */
  int[] search(int cap, Scan scan) {
    int[] place = new int[size];
    long[] attached = new long[size];
    BitSet visited = new BitSet();
    IntArrayList[] buckets = new IntArrayList[cap + 1];
    Arrays.setAll(buckets, level -> new IntArrayList());
    IntStream.range(0, size).forEach(buckets[0]::add);
    for (int top = 0, visits = 0; top >= 0; ) {
      if (buckets[top].isEmpty()) {
        top--;
        continue;
      }
      int v = buckets[top].popInt();
      if (visited.get(v)) {
        continue;
      }
      visited.set(v);
      place[v] = visits++;
      for (int arc = start[v]; arc < start[v + 1]; arc++) {
        int u = head[arc];
        if (!visited.get(u)) {
          if (attached[u] < cap) {
            int level = (int) Math.min(cap, attached[u] + weight[arc]);
            buckets[level].add(u);
            top = Math.max(top, level);
          }
          attached[u] += weight[arc];
          scan.follow(v, u, attached[u]);
        }
      }
    }
    return place;
  }
}
