package io.roundwise.internal.problems.color;

import io.roundwise.graph.Colored;
import io.roundwise.internal.shared.Adjacency;
import io.roundwise.mpc.Sink;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Colours a graph from its vertices' lists. A vertex takes a free colour if it has one. Otherwise
 * it takes one that a single neighbour holds, which must then find another: in a near-clique, that
 * is an augmenting path of the matching between vertices and colours.
 */
final class ListColoring {
  private static final int NONE = -1;
  private static final int SEVERAL = -2;

  private final Adjacency graph;
  private final ColorLists lists;

  /** The place of each vertex's colour in its list. */
  private final int[] place;

  private final long[] color;

  /** A vertex that must move, because an earlier one of the search wants its colour. */
  private record Move(int vertex, @Nullable Move wantedBy) {}

  ListColoring(Adjacency graph, ColorLists lists) {
    this.graph = graph;
    this.lists = lists;
    place = new int[graph.size()];
    color = new long[graph.size()];
    Arrays.fill(place, NONE);
  }

  /** Writes nothing if some vertex cannot be coloured. */
  void solve(Sink<Colored> out) {
    if (IntStream.range(0, graph.size()).allMatch(this::colorOrAugment)) {
      for (int v = 0; v < graph.size(); v++) {
        out.add(new Colored(graph.id(v), color[v]));
      }
    }
  }

  /**
   * Each colour changes hands once at most, so the moves of a path cannot clash with each other.
   */
  private boolean colorOrAugment(int first) {
    LongSet claimed = new LongOpenHashSet();
    Deque<Move> queue = new ArrayDeque<>(List.of(new Move(first, null)));
    long[] list = new long[lists.length()];
    while (!queue.isEmpty()) {
      Move move = queue.remove();
      Arrays.setAll(list, at -> lists.color(graph.id(move.vertex), at));
      int[] holders = holders(move.vertex, list);
      for (int at = 0; at < list.length; at++) {
        if (holders[at] == SEVERAL || !claimed.add(list[at])) {
          continue;
        }
        if (holders[at] == NONE) {
          shift(move, at, list[at]);
          return true;
        }
        queue.add(new Move(holders[at], move));
      }
    }
    return false;
  }

  /** Returns which neighbour holds each colour of a vertex's list. */
  private int[] holders(int vertex, long[] list) {
    int[] holders = new int[list.length];
    Arrays.fill(holders, NONE);
    for (int arc = graph.start(vertex); arc < graph.end(vertex); arc++) {
      int u = graph.head(arc);
      if (place[u] != NONE && list[place[u]] == color[u]) {
        holders[place[u]] = holders[place[u]] == NONE ? u : SEVERAL;
      }
    }
    return holders;
  }

  private void shift(Move last, int freePlace, long freeColor) {
    int nextPlace = freePlace;
    long nextColor = freeColor;
    for (Move move = last; move != null; move = move.wantedBy) {
      int oldPlace = place[move.vertex];
      long oldColor = color[move.vertex];
      place[move.vertex] = nextPlace;
      color[move.vertex] = nextColor;
      nextPlace = oldPlace;
      nextColor = oldColor;
    }
  }
}
