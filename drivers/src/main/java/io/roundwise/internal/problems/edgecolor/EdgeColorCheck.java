package io.roundwise.internal.problems.edgecolor;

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
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Merge;

/** Checks that an answer gives each edge one colour, and edges at one vertex different ones. */
public final class EdgeColorCheck implements Check<Edge> {
  private static final int NO_COLOR = 3;
  private static final int CLASH = 4;
  private static final ImmutableList<String> FLAWS =
      Flaw.kinds(
          ListedEdge.FLAWS_OF_ALL,
          "the edge between {a} and {b} has no colour",
          "two edges at {a} have the colour {w}");

  record Use(long vertex, double color, long edges) {
    static final RecordType<Use> TYPE = RecordType.of(Use.class);
  }

  @Override
  public Verdict run(Mpc mpc, Graph<Edge> graph, Feed<Claim> answer) {
    Feed<Use> ends =
        answer
            .map(Use.TYPE, line -> new Use(line.first(), line.weight(), 1))
            .concat(answer.map(Use.TYPE, line -> new Use(line.second(), line.weight(), 1)));
    Dataset<Use> uses = Aggregate.byKey(mpc, "count uses", ends, 2, new Merge.Counts<>(Use.TYPE));
    Feed<Flaw> flaws =
        ListedEdge.eachOnce(mpc, graph, answer)
            .concat(
                answer.map(
                    Flaw.TYPE,
                    line ->
                        Double.isFinite(line.weight())
                            ? null
                            : new Flaw(NO_COLOR, line.first(), line.second())))
            .concat(
                Feed.of(uses)
                    .map(
                        Flaw.TYPE,
                        use ->
                            use.edges > 1
                                ? new Flaw(CLASH, use.color, use.vertex, use.vertex)
                                : null));
    return Flaw.first(mpc, flaws)
        .map(flaw -> flaw.told(FLAWS))
        .orElse(
            new Verdict.Passed(
                "each edge has one colour, and no edge that touches it shares it",
                "that no colouring has fewer"));
  }
}
