package io.roundwise.internal.problems.orient;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.shared.HPartition;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Pointer;
import io.roundwise.primitives.RoundCompression;

/**
 * Points each edge upward in an {@link HPartition} (Barenboim and Elkin, PODC 2008). The out-degree
 * is at most 2+ε times the least possible, in O(log n / ε) steps. Round compression takes several
 * of those in a job (Ghaffari, Massively Parallel Algorithms, exercise 2.3).
 */
public record PeelingOrientation(double epsilon, RoundCompression compression) {
  public Ending<Pointer> orient(Mpc mpc, Graph<Edge> graph) {
    return orientDistinct(mpc, Remaining.of(mpc, Aggregate.distinct(mpc, graph.edges())));
  }

  Ending<Pointer> orientDistinct(Mpc mpc, Remaining graph) {
    HPartition partition = HPartition.of(graph.network(mpc), 2 + epsilon, compression);
    return Orientations.upward(mpc, graph.edges(), partition);
  }
}
