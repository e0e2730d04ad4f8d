package io.roundwise.internal.problems.orient;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.spec.checks.Check;
import io.roundwise.internal.spec.checks.Flaws;
import io.roundwise.internal.spec.checks.ListedEdge;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Degrees;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Pointer;

/** Checks that an answer gives each edge one direction. */
public final class OrientCheck implements Check<Edge> {
  @Override
  public void run(Mpc mpc, Graph<Edge> graph, Feed<Claim> answer, Flaws flaws) {
    ListedEdge.eachOnce(mpc, graph, answer, flaws);
    flaws.requireNone();
    Feed<Pointer> arcs =
        answer.map(Pointer.class, line -> new Pointer(line.first(), line.second()));
    flaws.conclude(
        "each edge has one direction, and the largest out-degree is "
            + Degrees.out(mpc, arcs).largest(),
        "that no orientation has a lower one");
  }
}
