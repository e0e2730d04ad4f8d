package io.roundwise.internal.shared;

import io.roundwise.graph.Edge;
import io.roundwise.mpc.Records;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A simple graph on one machine. Vertices are numbered from 0 in the order of their ids and each
 * list of neighbours ascends, so nothing depends on the order in which the edges came.
 */
public final class Adjacency {
  private final long[] ids;
  private final int[] start;
  private final int[] neighbours;

  /** Repeats are merged, and a loop only adds its vertex. */
  public Adjacency(Records<Edge> edges) {
    int[] ends = new int[2 * edges.size()];
    ids = number(edges, ends);
    int[] lowerStart = new int[ids.length + 1];
    int[] lower = groupByHigherEnd(ends, lowerStart);
    start = new int[ids.length + 1];
    dropRepeats(lower, lowerStart);
    neighbours = ends;
    // Filling each list from the other ends, in their order, sorts it without a comparison.
    int[] next = new int[ids.length];
    Arrays.setAll(next, v -> start[v] + lowerStart[v + 1] - lowerStart[v]);
    for (int v = 0; v < ids.length; v++) {
      for (int i = lowerStart[v]; i < lowerStart[v + 1]; i++) {
        neighbours[next[lower[i]]++] = v;
      }
    }
    System.arraycopy(start, 0, next, 0, ids.length);
    for (int u = 0; u < ids.length; u++) {
      for (int i = next[u]; i < start[u + 1]; i++) {
        neighbours[next[neighbours[i]]++] = u;
      }
    }
  }

  public int size() {
    return ids.length;
  }

  public int arcs() {
    return start[ids.length];
  }

  public long id(int vertex) {
    return ids[vertex];
  }

  /** Returns the number of the vertex with this id, or a negative one. */
  public int find(long id) {
    return Arrays.binarySearch(ids, id);
  }

  public int degree(int vertex) {
    return start[vertex + 1] - start[vertex];
  }

  /** A vertex's arcs are numbered from this up to {@link #end}. */
  public int start(int vertex) {
    return start[vertex];
  }

  public int end(int vertex) {
    return start[vertex + 1];
  }

  /** Returns the neighbour that an arc leads to. */
  public int head(int arc) {
    return neighbours[arc];
  }

  /** Writes the ends' numbers, and returns the ids. */
  private static long[] number(Records<Edge> edges, int[] ends) {
    // A bit for each place, where the others take an int.
    int limit = DenseIds.limit(edges, (long) Byte.SIZE * ends.length);
    return limit > 0
        ? numberByBits(edges, ends, limit / Long.SIZE + 1)
        : numberByIndex(edges, ends);
  }

  /** An id's number is the count of the bits below its own, in a bitmap that stays in the cache. */
  private static long[] numberByBits(Records<Edge> edges, int[] ends, int words) {
    long[] present = new long[words];
    for (int i = 0; i < edges.size(); i++) {
      int u = (int) edges.word(i, 0);
      int v = (int) edges.word(i, 1);
      ends[2 * i] = u;
      ends[2 * i + 1] = v;
      present[u >>> 6] |= 1L << u;
      present[v >>> 6] |= 1L << v;
    }
    int[] before = new int[words];
    for (int word = 1; word < words; word++) {
      before[word] = before[word - 1] + Long.bitCount(present[word - 1]);
    }
    for (int i = 0; i < ends.length; i++) {
      int id = ends[i];
      ends[i] = before[id >>> 6] + Long.bitCount(present[id >>> 6] & ((1L << id) - 1));
    }
    return BitSet.valueOf(present).stream().asLongStream().toArray();
  }

  private static long[] numberByIndex(Records<Edge> edges, int[] ends) {
    VertexIndex index = new VertexIndex();
    for (int i = 0; i < ends.length; i++) {
      ends[i] = index.add(edges.word(i >> 1, i & 1));
    }
    long[] ids = new long[index.size()];
    Arrays.setAll(ids, index::id);
    Arrays.sort(ids);
    int[] rank = new int[ids.length];
    for (int v = 0; v < ids.length; v++) {
      rank[index.find(ids[v])] = v;
    }
    for (int i = 0; i < ends.length; i++) {
      ends[i] = rank[ends[i]];
    }
    return ids;
  }

  private static int[] groupByHigherEnd(int[] ends, int[] groupStart) {
    for (int i = 0; i < ends.length; i += 2) {
      groupStart[Math.max(ends[i], ends[i + 1])]++;
    }
    Arrays.parallelPrefix(groupStart, Integer::sum);
    int[] lower = new int[ends.length / 2];
    for (int i = 0; i < ends.length; i += 2) {
      lower[--groupStart[Math.max(ends[i], ends[i + 1])]] = Math.min(ends[i], ends[i + 1]);
    }
    return lower;
  }

  /** Closes the groups up in place, and works out where each list starts. */
  private void dropRepeats(int[] lower, int[] lowerStart) {
    int[] seenFrom = new int[ids.length];
    int kept = 0;
    for (int v = 0, i = 0; v < ids.length; v++) {
      for (lowerStart[v] = kept; i < lowerStart[v + 1]; i++) {
        int u = lower[i];
        if (u != v && seenFrom[u] != v) {
          seenFrom[u] = v;
          lower[kept++] = u;
          start[u + 1]++;
          start[v + 1]++;
        }
      }
    }
    lowerStart[ids.length] = kept;
    Arrays.parallelPrefix(start, Integer::sum);
  }
}
