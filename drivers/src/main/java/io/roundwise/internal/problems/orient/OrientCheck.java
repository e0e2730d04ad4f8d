package io.roundwise.internal.problems.orient;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.spec.checks.Check;
import io.roundwise.internal.spec.checks.Flaw;
import io.roundwise.internal.spec.checks.ListedEdge;
import io.roundwise.internal.spec.checks.Verdict;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Degrees;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Pointer;

/** Checks that an answer gives each edge one direction. */
public final class OrientCheck implements Check<Edge> {
  @Override
  public Verdict run(Mpc mpc, Graph<Edge> graph, Feed<Claim> answer) {
    return Flaw.first(mpc, ListedEdge.eachOnce(mpc, graph, answer))
        .map(flaw -> flaw.told(ListedEdge.FLAWS_OF_ALL))
        .orElseGet(
            () ->
                new Verdict.Passed(
                    "each edge has one direction, and the largest out-degree is "
                        + Degrees.out(
                                mpc,
                                answer.map(
                                    Pointer.TYPE, line -> new Pointer(line.first(), line.second())))
                            .largest(),
                    "that no orientation has a lower one"));
  }
}
