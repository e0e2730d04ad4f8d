package io.roundwise.internal.problems.mis;

import com.google.common.collect.ImmutableList;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.spec.checks.Check;
import io.roundwise.internal.spec.checks.Flaw;
import io.roundwise.internal.spec.checks.ListedVertex;
import io.roundwise.internal.spec.checks.Verdict;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Subgraphs;

/** Checks that an answer is a maximal independent set. */
public final class MisCheck implements Check<Edge> {
  private static final int NEIGHBOURS = 2;
  private static final int NOT_MAXIMAL = 3;
  private static final ImmutableList<String> FLAWS =
      Flaw.kinds(
          ListedVertex.FLAWS,
          "{a} and {b} are both in the set, but are neighbours",
          "the set is independent, but not maximal: the vertex {a} could be added");

  @Override
  public Verdict run(Mpc mpc, Graph<Edge> graph, Feed<Claim> answer) {
    Feed<ListedVertex> listed = ListedVertex.of(mpc, graph, answer);
    Feed<Vertex> chosen = ListedVertex.chosen(listed);
    Feed<Flaw> inside =
        Feed.of(Subgraphs.induced(mpc, graph.edges(), chosen))
            .map(Flaw.TYPE, edge -> new Flaw(NEIGHBOURS, edge.u(), edge.v()));
    Feed<Vertex> beside = Feed.of(Subgraphs.neighbours(mpc, graph.edges(), chosen));
    Feed<Flaw> addable =
        listed.lookUp(
            mpc,
            "find free vertices",
            beside,
            ListedVertex::vertex,
            Flaw.TYPE,
            (v, covered) ->
                covered == null && v.lines() == 0
                    ? new Flaw(NOT_MAXIMAL, v.vertex(), v.vertex())
                    : null);
    return Flaw.first(mpc, listed.map(Flaw.TYPE, ListedVertex::flaw).concat(inside).concat(addable))
        .map(flaw -> flaw.told(FLAWS))
        .orElse(
            new Verdict.Passed(
                "the answer is an independent set of the graph, and maximal",
                "that it is a largest one"));
  }
}
