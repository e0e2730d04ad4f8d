package io.roundwise.internal.problems.weighted;

import com.google.common.collect.ImmutableList;
import io.roundwise.graph.Graph;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.problems.matching.MatchingCheck;
import io.roundwise.internal.spec.checks.Check;
import io.roundwise.internal.spec.checks.Flaw;
import io.roundwise.internal.spec.checks.ListedEdge;
import io.roundwise.internal.spec.checks.Verdict;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;
import org.jspecify.annotations.Nullable;

/** Checks that an answer is a matching of positive edges, each with its heaviest weight. */
public final class WeightedMatchingCheck implements Check<WeightedEdge> {
  private static final int WRONG_WEIGHT = 3;
  private static final int NOT_POSITIVE = 4;
  private static final ImmutableList<String> FLAWS =
      Flaw.kinds(
          MatchingCheck.FLAWS,
          "the edge between {a} and {b} weighs {w}",
          "the edge between {a} and {b} weighs {w}, so it adds nothing");

  @Override
  public Verdict run(Mpc mpc, Graph<WeightedEdge> graph, Feed<Claim> answer) {
    // The lightest of the negated copies is the heaviest.
    Feed<WeightedEdge> negated =
        Feed.of(graph.edges())
            .map(WeightedEdge.TYPE, e -> new WeightedEdge(-e.weight(), e.u(), e.v()));
    Dataset<ListedEdge> listed = ListedEdge.of(mpc, negated, answer);
    Feed<Flaw> flaws =
        MatchingCheck.flaws(listed, MatchingCheck.matchedVertices(mpc, answer))
            .concat(Feed.of(listed).map(Flaw.TYPE, WeightedMatchingCheck::weightFlaw));
    return Flaw.first(mpc, flaws)
        .map(flaw -> flaw.told(FLAWS))
        .orElse(
            new Verdict.Passed(
                "the answer is a matching of the graph, with the right weights",
                "that it is a heaviest one"));
  }

  private static @Nullable Flaw weightFlaw(ListedEdge edge) {
    double weight = -edge.lightest();
    if (edge.lines() == 0 || !edge.isInGraph()) {
      return null;
    }
    if (edge.misstates(weight)) {
      return new Flaw(WRONG_WEIGHT, weight, edge.u(), edge.v());
    }
    return weight > 0 ? null : new Flaw(NOT_POSITIVE, weight, edge.u(), edge.v());
  }
}
