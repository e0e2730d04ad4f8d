package io.roundwise.internal.problems.color;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.spec.checks.Check;
import io.roundwise.internal.spec.checks.Flaw;
import io.roundwise.internal.spec.checks.ListedVertex;
import io.roundwise.internal.spec.checks.Verdict;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;
import java.util.Optional;

/** Checks that an answer gives each vertex one colour, and neighbours different ones. */
public final class ColorCheck implements Check<Edge> {
  private static final int MISSING = 2;
  private static final int CLASH = 3;
  private static final ImmutableList<String> FLAWS =
      Flaw.kinds(
          ListedVertex.FLAWS,
          "the vertex {a} has no colour",
          "{a} and {b} are neighbours, but have the same colour");

  @Override
  public Verdict run(Mpc mpc, Graph<Edge> graph, Feed<Claim> answer) {
    Feed<Flaw> listing =
        ListedVertex.of(mpc, graph, answer)
            .map(
                Flaw.TYPE,
                v -> v.lines() == 0 ? new Flaw(MISSING, v.vertex(), v.vertex()) : v.flaw());
    Optional<Flaw> flaw = Flaw.first(mpc, listing);
    if (flaw.isEmpty()) {
      Feed.Matches<Edge, Claim, Flaw> clash =
          (e, u, v) ->
              requireNonNull(u).second() == requireNonNull(v).second()
                  ? new Flaw(CLASH, e.u(), e.v())
                  : null;
      flaw =
          Flaw.first(
              mpc,
              Feed.of(graph.edges())
                  .lookUp(mpc, "compare ends", answer, Edge::u, Edge::v, Flaw.TYPE, clash));
    }
    return flaw.map(found -> found.told(FLAWS))
        .orElse(
            new Verdict.Passed(
                "each vertex has one colour, and no neighbour shares it",
                "that no colouring has fewer"));
  }
}
