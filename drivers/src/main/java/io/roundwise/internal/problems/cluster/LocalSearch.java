package io.roundwise.internal.problems.cluster;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Label;
import io.roundwise.internal.problems.mis.RandomGreedy;
import io.roundwise.internal.shared.Adjacency;
import io.roundwise.mpc.Figures;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.OneMachine.Sequential;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Pivot on one machine, and then one vertex's best move at a time. Each move lowers the
 * disagreements.
 */
record LocalSearch(Randomness order) implements Sequential<Edge, Label> {
  private static final int MOST_SWEEPS = 30;

  @Override
  public void solve(Records<Edge> edges, Sink<Label> labels, Figures figures) {
    Adjacency graph = new Adjacency(edges);
    int[] cluster = new RandomGreedy(order).pivots(graph);
    int[] sizes = new int[graph.size()];
    Arrays.stream(cluster).forEach(each -> sizes[each]++);
    IntArrayList unused =
        IntArrayList.toList(IntStream.range(0, sizes.length).filter(each -> sizes[each] == 0));
    for (int sweep = 0; sweep < MOST_SWEEPS && sweep(graph, cluster, sizes, unused); ) {
      sweep++;
    }

    int[] smallest = new int[sizes.length];
    for (int v = graph.size() - 1; v >= 0; v--) {
      smallest[cluster[v]] = v;
    }
    long disagreements = graph.arcs() / 2;
    for (int v = 0; v < graph.size(); v++) {
      labels.add(new Label(graph.id(v), graph.id(smallest[cluster[v]])));
      for (int arc = graph.start(v); arc < graph.end(v); arc++) {
        disagreements -= cluster[graph.head(arc)] == cluster[v] ? 1 : 0;
      }
      if (smallest[cluster[v]] == v) {
        disagreements += (long) sizes[cluster[v]] * (sizes[cluster[v]] - 1) / 2;
        figures.addCluster(sizes[cluster[v]], graph.id(v));
      }
    }
    figures.addValue((double) disagreements);
  }

  /** Tells whether any vertex moved. */
  private static boolean sweep(Adjacency graph, int[] cluster, int[] sizes, IntArrayList unused) {
    int[] neighbours = new int[sizes.length];
    boolean moved = false;
    for (int v = 0; v < graph.size(); v++) {
      for (int arc = graph.start(v); arc < graph.end(v); arc++) {
        neighbours[cluster[graph.head(arc)]]++;
      }
      int own = cluster[v];
      sizes[own]--;
      int best = own;
      int gain = 2 * neighbours[own] - sizes[own];
      for (int arc = graph.start(v); arc < graph.end(v); arc++) {
        int other = cluster[graph.head(arc)];
        if (2 * neighbours[other] - sizes[other] > gain) {
          best = other;
          gain = 2 * neighbours[other] - sizes[other];
        }
        neighbours[other] = 0;
      }
      cluster[v] = gain < 0 ? unused.popInt() : best;
      sizes[cluster[v]]++;
      if (sizes[own] == 0) {
        unused.push(own);
      }
      moved |= cluster[v] != own;
    }
    return moved;
  }
}
