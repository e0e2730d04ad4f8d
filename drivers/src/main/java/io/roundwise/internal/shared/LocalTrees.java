package io.roundwise.internal.shared;

import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.Records;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.function.LongPredicate;

/**
 * Union-find on one machine's part of a graph. A vertex is <i>inner</i> if no other machine holds
 * it. A tree's root is its earliest vertex that is not, if it has one. Vertices are numbered from 0
 * as they are added.
 */
public final class LocalTrees {
  private static final long INNER = Long.MAX_VALUE;

  private final Randomness order;
  private final LongPredicate isInner;

  /** Each vertex's number plus one, by open addressing. */
  private final int[] slots;

  private final long[] ids;
  private final long[] ranks;
  private final int[] parent;
  private int size;

  /** Makes room for the ends of so many links. */
  LocalTrees(int links, Randomness order, LongPredicate isInner) {
    this.order = order;
    this.isInner = isInner;
    slots = new int[HashCommon.arraySize(2 * links + 1, 0.6f)];
    ids = new long[2 * links];
    ranks = new long[ids.length];
    parent = new int[ids.length];
  }

  /** Makes room for links whose ends other machines may all hold. */
  public static LocalTrees ofSharedVertices(int links, Randomness order) {
    return new LocalTrees(links, order, vertex -> false);
  }

  /** Makes room for the links of a whole graph. */
  public static LocalTrees ofInnerVertices(int links) {
    return new LocalTrees(links, new Randomness(0), vertex -> true);
  }

  /** Joins the two words of each record. */
  public void joinAll(Records<?> links) {
    for (int i = 0; i < links.size(); i++) {
      join(add(links.word(i, 0)), add(links.word(i, 1)));
    }
  }

  public int add(long id) {
    int slot = slotOf(id);
    return slots[slot] > 0 ? slots[slot] - 1 : insert(slot, id, isInner.test(id));
  }

  /** Adds a vertex that is known to be new and inner. */
  public int addInner(long id) {
    return insert(slotOf(id), id, /* inner= */ true);
  }

  public int size() {
    return size;
  }

  public long id(int vertex) {
    return ids[vertex];
  }

  public boolean isInner(int vertex) {
    return ranks[vertex] == INNER;
  }

  public int root(int vertex) {
    int at = vertex;
    for (int above = parent[at]; above != parent[above]; above = parent[at]) {
      parent[at] = parent[above];
      at = parent[above];
    }
    return parent[at];
  }

  /** Joins the trees of two vertices. Returns the one that stops being a root, or -1. */
  public int join(int u, int v) {
    int a = root(u);
    int b = root(v);
    if (a == b) {
      return -1;
    }
    int child = ranks[a] < ranks[b] || (ranks[a] == ranks[b] && a < b) ? b : a;
    parent[child] = a + b - child;
    return child;
  }

  private int slotOf(long id) {
    int slot = (int) HashCommon.mix(id) & (slots.length - 1);
    while (slots[slot] > 0 && ids[slots[slot] - 1] != id) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private int insert(int slot, long id, boolean inner) {
    ids[size] = id;
    ranks[size] = inner ? INNER : order.hash(id) >> 1;
    parent[size] = size;
    slots[slot] = ++size;
    return size - 1;
  }
}
