package io.roundwise.internal.problems.edgecolor;

import io.roundwise.graph.ColoredEdge;
import io.roundwise.graph.Edge;
import io.roundwise.internal.shared.Adjacency;
import io.roundwise.mpc.Figures;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntMaps;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Colours the edges of a graph on one machine with Δ+1 colours (Misra and Gries 1992). */
public final class MisraGries {
  private static final int NONE = -1;

  /** So many colours are tried at both ends before a fan is built. */
  private static final int PROBES = 32;

  private final Adjacency graph;
  final int largestDegree;

  /** The neighbour that a vertex reaches by a colour. A table of all pairs would be too large. */
  private final Long2IntOpenHashMap along;

  /** No colour below this is free at a vertex. */
  private final int[] lowestFree;

  private final int[] placeInFan;

  public MisraGries(Adjacency graph) {
    this.graph = graph;
    largestDegree = IntStream.range(0, graph.size()).map(graph::degree).max().orElse(0);
    along = new Long2IntOpenHashMap(graph.arcs());
    along.defaultReturnValue(NONE);
    lowestFree = new int[graph.size()];
    placeInFan = new int[graph.size()];
    for (int u = 0; u < graph.size(); u++) {
      for (int arc = graph.start(u); arc < graph.end(u); arc++) {
        if (u < graph.head(arc) && !colorDirectly(u, graph.head(arc))) {
          colorByFan(u, graph.head(arc));
        }
      }
    }
  }

  /** The value is the number of colours, and the bound the largest degree. */
  static void solve(Records<Edge> edges, Sink<ColoredEdge> out, Figures figures) {
    MisraGries coloring = new MisraGries(new Adjacency(edges));
    figures.addValue(coloring.write(out));
    figures.addBound(coloring.largestDegree);
  }

  /** Returns the number of colours. */
  int write(Sink<ColoredEdge> out) {
    BitSet used = new BitSet();
    for (Long2IntMap.Entry arc : Long2IntMaps.fastIterable(along)) {
      int u = (int) (arc.getLongKey() >> Integer.SIZE);
      int color = (int) arc.getLongKey();
      if (u < arc.getIntValue()) {
        out.add(new ColoredEdge(graph.id(u), graph.id(arc.getIntValue()), color));
        used.set(color);
      }
    }
    return used.cardinality();
  }

  /** Leaves the last colour to the fans, which often do without it. */
  private boolean colorDirectly(int u, int v) {
    int first = Math.max(free(u), free(v));
    for (int color = first; color < Math.min(largestDegree, first + PROBES); color++) {
      if (at(u, color) == NONE && at(v, color) == NONE) {
        set(u, v, color);
        return true;
      }
    }
    return false;
  }

  /** In the fan, each edge of the centre has a colour that is free at the neighbour before it. */
  private void colorByFan(int center, int first) {
    IntArrayList fan = IntArrayList.of(first);
    IntArrayList colors = IntArrayList.of(NONE);
    int wanted = free(first);
    for (int next = at(center, wanted); next != NONE; next = at(center, wanted)) {
      int place = placeInFan[next];
      if (place < fan.size() && fan.getInt(place) == next) {
        int spare = free(center);
        swapAlongPath(center, wanted, spare);
        colors.set(place, spare);
        if (at(fan.getInt(place - 1), wanted) == NONE) {
          fan.size(place);
        }
        break;
      }
      placeInFan[next] = fan.size();
      fan.add(next);
      colors.add(wanted);
      wanted = free(next);
    }
    for (int i = 1; i < fan.size(); i++) {
      unset(center, fan.getInt(i), colors.getInt(i));
      set(center, fan.getInt(i - 1), colors.getInt(i));
    }
    set(center, fan.topInt(), wanted);
  }

  /** Swaps two colours on the path that starts at a vertex, where the second one is free. */
  private void swapAlongPath(int start, int first, int second) {
    IntArrayList path = IntArrayList.of(start);
    for (int color = first; at(path.topInt(), color) != NONE; color = first + second - color) {
      int next = at(path.topInt(), color);
      unset(path.topInt(), next, color);
      path.add(next);
    }
    for (int i = 1; i < path.size(); i++) {
      set(path.getInt(i - 1), path.getInt(i), i % 2 == 1 ? second : first);
    }
  }

  private int free(int vertex) {
    while (at(vertex, lowestFree[vertex]) != NONE) {
      lowestFree[vertex]++;
    }
    return lowestFree[vertex];
  }

  private int at(int vertex, int color) {
    return along.get(key(vertex, color));
  }

  private void set(int u, int v, int color) {
    along.put(key(u, color), v);
    along.put(key(v, color), u);
  }

  private void unset(int u, int v, int color) {
    along.remove(key(u, color));
    along.remove(key(v, color));
    lowestFree[u] = Math.min(lowestFree[u], color);
    lowestFree[v] = Math.min(lowestFree[v], color);
  }

  private static long key(int vertex, int color) {
    return ((long) vertex << Integer.SIZE) | color;
  }
}
