package io.roundwise.internal.problems.color;

import static java.util.Objects.requireNonNull;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.spec.checks.Check;
import io.roundwise.internal.spec.checks.Flaw;
import io.roundwise.internal.spec.checks.Flaws;
import io.roundwise.internal.spec.checks.ListedVertex;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;

/** Checks that an answer gives each vertex one colour, and neighbours different ones. */
public final class ColorCheck implements Check<Edge> {
  @Override
  public void run(Mpc mpc, Graph<Edge> graph, Feed<Claim> answer, Flaws flaws) {
    ListedVertex.of(mpc, graph, answer, flaws, "the vertex {a} has no colour");
    flaws.requireNone();
    Flaw.Kind clash = flaws.kind("{a} and {b} are neighbours, but have the same colour");
    Feed.Matches<Edge, Claim, Flaw> same =
        (e, u, v) ->
            requireNonNull(u).second() == requireNonNull(v).second()
                ? clash.at(e.u(), e.v())
                : null;
    flaws.add(
        Feed.of(graph.edges())
            .lookUp(mpc, "compare ends", answer, Edge::u, Edge::v, Flaw.class, same));
    flaws.conclude(
        "each vertex has one colour, and no neighbour shares it", "that no colouring has fewer");
  }
}
