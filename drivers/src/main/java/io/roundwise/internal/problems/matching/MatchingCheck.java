package io.roundwise.internal.problems.matching;

import com.google.common.collect.ImmutableList;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.spec.checks.Check;
import io.roundwise.internal.spec.checks.Flaw;
import io.roundwise.internal.spec.checks.ListedEdge;
import io.roundwise.internal.spec.checks.Verdict;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.Degrees;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Subgraphs;

/** Checks that an answer is a matching, and that it is maximal if it should be. */
public record MatchingCheck(boolean maximal) implements Check<Edge> {
  /** The first kinds of flaw in any matching. */
  public static final ImmutableList<String> FLAWS =
      Flaw.kinds(ListedEdge.FLAWS, "the vertex {a} is matched twice");

  private static final int MATCHED_TWICE = 2;
  private static final int NOT_MAXIMAL = 3;
  private static final ImmutableList<String> ALL_FLAWS =
      Flaw.kinds(
          FLAWS, "it is a matching, but not maximal: the edge between {a} and {b} could be added");

  @Override
  public Verdict run(Mpc mpc, Graph<Edge> graph, Feed<Claim> answer) {

    Feed<Degree> matched = matchedVertices(mpc, answer);
    Feed<Flaw> flaws = flaws(ListedEdge.of(mpc, graph, answer), matched);
    if (maximal) {
      flaws =
          flaws.concat(
              Subgraphs.without(mpc, Feed.of(graph.edges()), matched)
                  .map(Flaw.TYPE, free -> new Flaw(NOT_MAXIMAL, free.u(), free.v())));
    }
    return Flaw.first(mpc, flaws)
        .map(flaw -> flaw.told(ALL_FLAWS))
        .orElse(
            maximal
                ? new Verdict.Passed(
                    "the answer is a matching of the graph, and maximal",
                    "that it is a largest one")
                : new Verdict.Passed(
                    "the answer is a matching of the graph", "that it is maximal"));
  }

  @Override
  public Check<Edge> withoutMaximality() {
    return new MatchingCheck(/* maximal= */ false);
  }

  public static Feed<Degree> matchedVertices(Mpc mpc, Feed<Claim> answer) {
    return Feed.of(
        Degrees.of(mpc, answer.map(Edge.TYPE, line -> Edge.between(line.first(), line.second())))
            .all());
  }

  public static Feed<Flaw> flaws(Dataset<ListedEdge> listed, Feed<Degree> matched) {
    return Feed.of(listed)
        .map(Flaw.TYPE, ListedEdge::flaw)
        .concat(
            matched.map(
                Flaw.TYPE,
                v -> v.degree() > 1 ? new Flaw(MATCHED_TWICE, v.vertex(), v.vertex()) : null));
  }
}
