package io.roundwise.internal.problems.components;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Label;
import io.roundwise.internal.shared.DenseIds;
import io.roundwise.internal.shared.UnionFind;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The connected components of the edges so far. While the ids fill enough of their range, each is
 * its own place in one array, which costs half the cache misses of a {@link UnionFind}.
 */
public final class Components {

  private static final int ABSENT = -1;

  /** Holds the components unless the array does. */
  private @Nullable UnionFind hashed = new UnionFind();

  private int[] parent = {};
  private int[] parents = {};
  private int vertices;
  private int unions;

  private long smallestId;
  private long largestId;

  /** Takes a vertex with the smallest one of its component. */
  @FunctionalInterface
  public interface Visitor {
    void visit(long vertex, long smallest);
  }

  public static Components of(Records<Edge> edges) {
    Components components = new Components();
    components.addAll(edges);
    return components;
  }

  /** Labels each vertex with the smallest one of its component. */
  static void label(Records<Edge> edges, Sink<Label> labels) {
    RowBuilder<Label> label = Label.TYPE.newRow();
    of(edges)
        .forEach((vertex, smallest) -> labels.add(label.clear().putLong(vertex).putLong(smallest)));
  }

  /** Returns the number of edges in a spanning forest. */
  int unions() {
    return hashed == null ? unions : hashed.unions();
  }

  void addAll(Records<Edge> edges) {
    for (int i = 0; i < edges.size(); i++) {
      smallestId = Math.min(smallestId, Math.min(edges.word(i, 0), edges.word(i, 1)));
      largestId = Math.max(largestId, Math.max(edges.word(i, 0), edges.word(i, 1)));
    }
    if (smallestId < 0 || largestId >= parent.length) {
      long known = (hashed == null ? vertices : hashed.size()) + (long) edges.size();
      // The room to spare keeps the two forms from alternating.
      if (smallestId == 0 && largestId < DenseIds.affordable(known)) {
        useArray((int) (largestId + largestId / 4 + 1));
      } else if (hashed == null) {
        useHashing();
      }
    }
    if (hashed != null) {
      hashed.unionAll(edges);
      return;
    }
    for (int first = 0; first < edges.size(); first += UnionFind.BATCH) {
      joinInArray(edges, first, Math.min(first + UnionFind.BATCH, edges.size()));
    }
  }

  /** Visits every vertex, in no particular order. */
  public void forEach(Visitor visitor) {
    for (int i = 0; hashed != null && i < hashed.size(); i++) {
      visitor.visit(hashed.vertex(i), hashed.vertex(hashed.root(i)));
    }
    // A parent is smaller than its child, so it has its root by then.
    for (int v = 0; v < parent.length; v++) {
      parent[v] = parent[v] == ABSENT ? ABSENT : parent[parent[v]];
    }
    for (int v = 0; v < parent.length; v++) {
      if (parent[v] != ABSENT) {
        visitor.visit(v, parent[v]);
      }
    }
  }

  /** Looks up all parents before it joins any, so that the cache misses overlap. */
  private void joinInArray(Records<Edge> edges, int first, int end) {
    parents = IntArrays.grow(parents, 2 * (end - first));
    for (int i = first, at = 0; i < end; i++) {
      parents[at++] = parent[(int) edges.word(i, 0)];
      parents[at++] = parent[(int) edges.word(i, 1)];
    }
    for (int i = first, at = 0; i < end; i++, at += 2) {
      if (parents[at] != parents[at + 1] || parents[at] == ABSENT) {
        join((int) edges.word(i, 0), (int) edges.word(i, 1));
      }
    }
  }

  private void join(int u, int v) {
    int a = root(u);
    int b = root(v);
    if (a != b) {
      parent[Math.max(a, b)] = Math.min(a, b);
      unions++;
    }
  }

  private int root(int vertex) {
    if (parent[vertex] == ABSENT) {
      parent[vertex] = vertex;
      vertices++;
    }
    int at = vertex;
    for (int above = parent[at]; above != parent[above]; above = parent[at]) {
      parent[at] = parent[above];
      at = parent[above];
    }
    return parent[at];
  }

  private void useArray(int length) {
    int had = parent.length;
    parent = Arrays.copyOf(parent, length);
    Arrays.fill(parent, had, length, ABSENT);
    for (int i = 0; hashed != null && i < hashed.size(); i++) {
      join((int) hashed.vertex(i), (int) hashed.vertex(hashed.root(i)));
    }
    hashed = null;
  }

  private void useHashing() {
    UnionFind sets = new UnionFind();
    forEach(sets::union);
    hashed = sets;
    parent = new int[0];
    vertices = 0;
    unions = 0;
  }
}
