package io.roundwise.internal.problems.weighted;

import io.roundwise.graph.Graph;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.problems.matching.MatchingCheck;
import io.roundwise.internal.spec.checks.Check;
import io.roundwise.internal.spec.checks.Flaw;
import io.roundwise.internal.spec.checks.Flaws;
import io.roundwise.internal.spec.checks.ListedEdge;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;

/** Checks that an answer is a matching of positive edges, each with its heaviest weight. */
public final class WeightedMatchingCheck implements Check<WeightedEdge> {
  @Override
  public void run(Mpc mpc, Graph<WeightedEdge> graph, Feed<Claim> answer, Flaws flaws) {
    // The lightest of the negated copies is the heaviest.
    Feed<WeightedEdge> negated =
        Feed.of(graph.edges())
            .map(WeightedEdge.class, e -> new WeightedEdge(-e.weight(), e.u(), e.v()));
    Feed<ListedEdge> listed = ListedEdge.of(mpc, negated, answer);
    MatchingCheck.check(listed, MatchingCheck.matchedVertices(mpc, answer), flaws);
    Flaw.Kind misstated = flaws.kind("the edge between {a} and {b} weighs {w}");
    Flaw.Kind useless = flaws.kind("the edge between {a} and {b} weighs {w}, so it adds nothing");
    flaws.among(
        listed.filter(e -> e.lines() > 0 && e.isInGraph()),
        e -> {
          double weight = -e.lightest();
          Flaw.Kind kind = e.misstates(weight) ? misstated : weight > 0 ? null : useless;
          return kind == null ? null : kind.weighing(weight, e.u(), e.v());
        });
    flaws.conclude(
        "the answer is a matching of the graph, with the right weights",
        "that it is a heaviest one");
  }
}
