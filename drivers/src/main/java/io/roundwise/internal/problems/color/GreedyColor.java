package io.roundwise.internal.problems.color;

import io.roundwise.graph.Colored;
import io.roundwise.graph.Edge;
import io.roundwise.internal.shared.Adjacency;
import io.roundwise.mpc.Figures;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import java.util.Arrays;

/**
 * Colours on one machine in the smallest-last order or by DSATUR, whichever takes fewer colours.
 * That is at most the degeneracy plus 1.
 */
final class GreedyColor {
  static final String STEP = "colour greedily";

  private GreedyColor() {}

  static void solve(Records<Edge> edges, Sink<Colored> out, Figures figures) {
    Adjacency graph = new Adjacency(edges);
    int[] colors = GreedyColoring.of(graph);
    for (int v = 0; v < colors.length; v++) {
      out.add(new Colored(graph.id(v), colors[v]));
    }
    figures.addValue(Arrays.stream(colors).max().orElse(-1) + 1);
  }
}
