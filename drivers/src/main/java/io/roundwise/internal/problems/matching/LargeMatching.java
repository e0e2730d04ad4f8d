package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.shared.Adjacency;
import io.roundwise.internal.shared.DegreeQueue;
import io.roundwise.mpc.Figures;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A maximal matching on one machine that is usually a maximum one. It matches vertices of the
 * lowest degree first, which takes in Karp and Sipser's rule for leaves, and then augments while
 * that is cheap.
 */
public final class LargeMatching {
  static final int FREE = -1;

  /** Augmenting stops after so many arcs, or after so many passes over a graph that has more. */
  private static final long CHEAP_ARCS = 1 << 26;

  private static final int CHEAP_PASSES = 2;

  private final Adjacency graph;
  private final int[] mate;
  private final BlossomForest forest;

  public LargeMatching(Adjacency graph) {
    this(graph, lowestDegreeFirst(graph));
  }

  /** Augments a matching of the graph. Its vertices all stay matched. */
  public static LargeMatching from(Adjacency graph, Records<Edge> matching) {
    int[] mate = new int[graph.size()];
    Arrays.fill(mate, FREE);
    for (Edge edge : matching) {
      mate[graph.find(edge.u())] = graph.find(edge.v());
      mate[graph.find(edge.v())] = graph.find(edge.u());
    }
    return new LargeMatching(graph, mate);
  }

  private LargeMatching(Adjacency graph, int[] mate) {
    this.graph = graph;
    this.mate = mate;
    forest = new BlossomForest(graph, mate);
    long budget = Math.max(CHEAP_ARCS, (long) CHEAP_PASSES * graph.arcs());
    boolean grew = true;
    while (grew && forest.work() <= budget) {
      grew = forest.augment();
    }
  }

  public static void solve(Records<Edge> edges, Sink<Edge> answer, Figures figures) {
    LargeMatching matching = new LargeMatching(new Adjacency(edges));
    write(matching.graph, matching.mate, answer);
    figures.addBound((double) Math.min(2 * matching.size(), matching.oddSetCover()));
  }

  /** Writes the matching, and the inner vertices of the last search for augmenting paths. */
  public void write(Sink<Edge> matching, Sink<Vertex> inner) {
    write(graph, mate, matching);
    IntStream.range(0, graph.size())
        .filter(forest::isInner)
        .forEach(v -> inner.add(new Vertex(graph.id(v))));
  }

  public long size() {
    return Arrays.stream(mate).filter(other -> other != FREE).count() / 2;
  }

  public boolean isFree(int vertex) {
    return mate[vertex] == FREE;
  }

  static void write(Adjacency graph, int[] mate, Sink<Edge> matching) {
    for (int v = 0; v < mate.length; v++) {
      if (mate[v] > v) {
        matching.add(new Edge(graph.id(v), graph.id(mate[v])));
      }
    }
  }

  private static int[] lowestDegreeFirst(Adjacency graph) {
    int[] mate = new int[graph.size()];
    Arrays.fill(mate, FREE);
    DegreeQueue queue = new DegreeQueue(graph);
    for (int v = queue.lowest(); v != DegreeQueue.NONE; v = queue.lowest()) {
      for (int arc = graph.start(v); arc < graph.end(v); arc++) {
        int u = graph.head(arc);
        if (queue.holds(u) && (mate[v] == FREE || queue.degree(u) < queue.degree(mate[v]))) {
          mate[v] = u;
        }
      }
      queue.remove(v);
      if (mate[v] != FREE) {
        mate[mate[v]] = v;
        queue.remove(mate[v]);
      }
    }
    return mate;
  }

  /**
   * Tutte and Berge's bound: one edge for each vertex of any set, and half of each component that
   * is left without it, rounded down. A forest that finds no path makes it tight.
   */
  private long oddSetCover() {
    long bound = 0;
    BitSet seen = new BitSet();
    IntArrayList component = new IntArrayList();
    for (int first = 0; first < graph.size(); first++) {
      if (forest.isInner(first)) {
        bound++;
      } else if (!seen.get(first)) {
        component.clear();
        component.add(first);
        seen.set(first);
        for (int i = 0; i < component.size(); i++) {
          int v = component.getInt(i);
          for (int arc = graph.start(v); arc < graph.end(v); arc++) {
            int u = graph.head(arc);
            if (!forest.isInner(u) && !seen.get(u)) {
              seen.set(u);
              component.add(u);
            }
          }
        }
        bound += component.size() / 2;
      }
    }
    return bound;
  }
}
