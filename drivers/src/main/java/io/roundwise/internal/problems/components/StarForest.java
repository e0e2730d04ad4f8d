package io.roundwise.internal.problems.components;

import io.roundwise.graph.Edge;
import io.roundwise.internal.shared.Elimination;
import io.roundwise.internal.shared.LocalTrees;
import io.roundwise.internal.shared.UnionFind;
import io.roundwise.mpc.Combiner;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongLongBiConsumer;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;

/** Replaces edges with a forest of the same components, which is made of stars. */
public final class StarForest implements Combiner<Edge> {

  /**
   * Once a flush keeps more than this share of its edges, later ones wait as they are, which is
   * quicker.
   */
  private static final double THIN = 0.5;

  private final Records<Edge> pending = new Records<>(Edge.TYPE);
  private UnionFind components = new UnionFind();
  private long added;
  private boolean absorbs = true;

  /** Writes a star around each smallest vertex. A vertex with only loops keeps one loop. */
  public static void of(Records<Edge> edges, Sink<Edge> forest) {
    LongSet alone = new LongOpenHashSet();
    for (int i = 0; i < edges.size(); i++) {
      if (edges.word(i, 0) == edges.word(i, 1)) {
        alone.add(edges.word(i, 0));
      }
    }
    LongLongBiConsumer write = linking(forest);
    UnionFind.of(edges)
        .forEachMerged(
            (vertex, smallest) -> {
              write.accept(vertex, smallest);
              if (!alone.isEmpty()) {
                alone.remove(vertex);
                alone.remove(smallest);
              }
            });
    alone.forEach(vertex -> forest.add(new Edge(vertex, vertex)));
  }

  /** Takes an edge that is not a loop. */
  @Override
  public void add(Row<Edge> edge) {
    pending.add(edge);
    added++;
    // Waiting edges count against S, so they stay few beside the forest.
    if (absorbs && pending.size() >= Math.min(UnionFind.BATCH, components.unions() / 16)) {
      absorb();
    }
  }

  @Override
  public long words() {
    return 2L * components.unions() + pending.words();
  }

  /** Writes stars around the earliest vertices, as an {@link Elimination} wants them. */
  @Override
  public void flush(Sink<Edge> forest) {
    LongLongBiConsumer write = linking(forest);
    if (!absorbs) {
      LocalTrees trees = LocalTrees.ofSharedVertices(pending.size(), Elimination.FIRST_ORDER);
      trees.joinAll(pending);
      for (int v = 0; v < trees.size(); v++) {
        write.accept(trees.id(v), trees.id(trees.root(v)));
      }
      pending.clear();
      return;
    }
    absorb();
    Long2LongMap earliest = new Long2LongOpenHashMap();
    components.forEach(
        (vertex, smallest) -> {
          if (Elimination.goesFirst(vertex, earliest.getOrDefault(smallest, smallest))) {
            earliest.put(smallest, vertex);
          }
        });
    components.forEach(
        (vertex, smallest) -> write.accept(vertex, earliest.getOrDefault(smallest, smallest)));
    absorbs = components.unions() < UnionFind.BATCH || components.unions() <= THIN * (double) added;
    components = new UnionFind();
    added = 0;
  }

  private void absorb() {
    components.unionAll(pending);
    pending.clear();
  }

  /** Writes an edge from each vertex to its root, unless it is that root. */
  private static LongLongBiConsumer linking(Sink<Edge> forest) {
    RowBuilder<Edge> edge = Edge.TYPE.newRow();
    return (vertex, root) -> {
      if (vertex != root) {
        forest.add(edge.clear().putLong(Math.min(vertex, root)).putLong(Math.max(vertex, root)));
      }
    };
  }
}
