package io.roundwise.internal.problems.cover;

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
import io.roundwise.primitives.Subgraphs;

/** Checks that an answer is a vertex cover. */
public final class CoverCheck implements Check<Edge> {
  private static final int UNCOVERED = 2;
  private static final ImmutableList<String> FLAWS =
      Flaw.kinds(ListedVertex.FLAWS, "the edge between {a} and {b} is not covered");

  @Override
  public Verdict run(Mpc mpc, Graph<Edge> graph, Feed<Claim> answer) {
    Feed<ListedVertex> listed = ListedVertex.of(mpc, graph, answer);
    Feed<Flaw> uncovered =
        Subgraphs.without(mpc, Feed.of(graph.edges()), ListedVertex.chosen(listed))
            .map(Flaw.TYPE, edge -> new Flaw(UNCOVERED, edge.u(), edge.v()));
    return Flaw.first(mpc, listed.map(Flaw.TYPE, ListedVertex::flaw).concat(uncovered))
        .map(flaw -> flaw.told(FLAWS))
        .orElse(new Verdict.Passed("the answer covers every edge", "that it is a smallest cover"));
  }
}
