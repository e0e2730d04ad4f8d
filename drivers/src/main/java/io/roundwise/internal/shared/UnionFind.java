package io.roundwise.internal.shared;

import io.roundwise.graph.Edge;
import io.roundwise.mpc.Records;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongLongBiConsumer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Disjoint sets of vertices, each rooted at its smallest id. While the ids fill enough of their
 * range, each is its own place in the array of parents, which halves the cache misses.
 */
public final class UnionFind {
  /** Edges whose ends are all looked up before any is joined, so that cache misses overlap. */
  public static final int BATCH = 512;

  private static final int ABSENT = -1;

  /** Gives each vertex its place, unless that is its id. */
  private @Nullable VertexIndex places;

  private int[] parent = {};

  private int[] batch = {};
  private int size;
  private int unions;
  private long smallestId;
  private long largestId;

  public UnionFind() {
    this(0);
  }

  /** Takes memory for the ids below a limit at once, and so never hashes them. */
  public UnionFind(int denseBelow) {
    lengthen(denseBelow);
  }

  /** Returns the connected components of a graph. */
  public static UnionFind of(Records<Edge> edges) {
    UnionFind components = new UnionFind();
    components.unionAll(edges);
    return components;
  }

  /** Joins the sets of two vertices, adding them if new. Returns false if they were one set. */
  public boolean union(long u, long v) {
    expect(u, v);
    makeRoom(1);
    return join(place(u), place(v));
  }

  public void unionAll(Records<Edge> edges) {
    for (int i = 0; i < edges.size(); i++) {
      expect(edges.word(i, 0), edges.word(i, 1));
    }
    makeRoom(edges.size());
    for (int first = 0; first < edges.size(); first += BATCH) {
      int end = Math.min(first + BATCH, edges.size());
      batch = IntArrays.grow(batch, 2 * (end - first));
      if (places == null) {
        joinByIds(edges, first, end);
      } else {
        joinByPlaces(edges, first, end);
      }
    }
  }

  /** Tells whether two vertices are in one set, without adding them. */
  public boolean areJoined(long u, long v) {
    int a = find(u);
    int b = find(v);
    return a != ABSENT && b != ABSENT && (parent[a] == parent[b] || root(a) == root(b));
  }

  /** Returns the smallest vertex in a vertex's set. One that was never added is alone. */
  public long smallest(long vertex) {
    int place = find(vertex);
    return place == ABSENT ? vertex : id(root(place));
  }

  /** Returns the number of vertices. */
  public int size() {
    return size;
  }

  /** Returns the number of edges in a spanning forest. */
  public int unions() {
    return unions;
  }

  /** Visits every vertex with the smallest one of its set, in no particular order. */
  public void forEach(LongLongBiConsumer visitor) {
    for (int place = 0; place < (places == null ? parent.length : size); place++) {
      if (parent[place] != ABSENT) {
        visitor.accept(id(place), id(root(place)));
      }
    }
  }

  /** Visits every vertex but the smallest of each set. */
  public void forEachMerged(LongLongBiConsumer visitor) {
    forEach(
        (vertex, smallest) -> {
          if (vertex != smallest) {
            visitor.accept(vertex, smallest);
          }
        });
  }

  private void expect(long u, long v) {
    smallestId = Math.min(smallestId, Math.min(u, v));
    largestId = Math.max(largestId, Math.max(u, v));
  }

  /** Chooses how to place the expected ids, which come in so many edges. */
  private void makeRoom(int edges) {
    if (places == null && smallestId == 0 && largestId < parent.length) {
      return;
    }
    boolean areDense = smallestId == 0 && largestId < DenseIds.affordable((long) size + edges);
    // The room to spare keeps the two forms from alternating.
    int length = areDense ? (int) (largestId + largestId / 4 + 1) : 0;
    if (areDense && places == null) {
      lengthen(length);
    } else if (areDense || places == null) {
      UnionFind moved = new UnionFind(length);
      moved.places = areDense ? null : new VertexIndex();
      forEach((vertex, smallest) -> moved.join(moved.place(vertex), moved.place(smallest)));
      places = moved.places;
      parent = moved.parent;
    }
  }

  private void lengthen(int length) {
    int had = parent.length;
    parent = Arrays.copyOf(parent, length);
    Arrays.fill(parent, had, length, ABSENT);
  }

  private long id(int place) {
    return places == null ? place : places.id(place);
  }

  private int find(long vertex) {
    if (places != null) {
      return places.find(vertex);
    }
    boolean holds = vertex >= 0 && vertex < parent.length && parent[(int) vertex] != ABSENT;
    return holds ? (int) vertex : ABSENT;
  }

  private int place(long vertex) {
    if (places == null) {
      return (int) vertex;
    }
    int place = places.add(vertex);
    if (place == size) {
      parent = IntArrays.grow(parent, place + 1);
      parent[size++] = place;
    }
    return place;
  }

  private void joinByIds(Records<Edge> edges, int first, int end) {
    for (int i = first, at = 0; i < end; i++) {
      batch[at++] = parent[(int) edges.word(i, 0)];
      batch[at++] = parent[(int) edges.word(i, 1)];
    }
    for (int i = first, at = 0; i < end; i++, at += 2) {
      if (batch[at] != batch[at + 1] || batch[at] == ABSENT) {
        join((int) edges.word(i, 0), (int) edges.word(i, 1));
      }
    }
  }

  private void joinByPlaces(Records<Edge> edges, int first, int end) {
    int ends = 2 * (end - first);
    for (int at = 0; at < ends; at++) {
      batch[at] = place(edges.word(first + at / 2, at % 2));
    }
    for (int at = 0; at < ends; at++) {
      batch[at] = parent[batch[at]];
    }
    for (int at = 0; at < ends; at += 2) {
      if (batch[at] != batch[at + 1]) {
        join(batch[at], batch[at + 1]);
      }
    }
  }

  /** Adds the vertex if it is new. Path halving alone keeps operations at amortised O(log n). */
  private int root(int place) {
    if (parent[place] == ABSENT) {
      parent[place] = place;
      size++;
    }
    int at = place;
    for (int next = parent[at]; next != parent[next]; next = parent[at]) {
      parent[at] = parent[next];
      at = parent[next];
    }
    return parent[at];
  }

  private boolean join(int first, int second) {
    int a = root(first);
    int b = root(second);
    if (a == b) {
      return false;
    }
    if (id(a) < id(b)) {
      parent[b] = a;
    } else {
      parent[a] = b;
    }
    unions++;
    return true;
  }
}
