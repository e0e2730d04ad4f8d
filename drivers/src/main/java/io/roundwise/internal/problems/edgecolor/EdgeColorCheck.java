package io.roundwise.internal.problems.edgecolor;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.spec.checks.Check;
import io.roundwise.internal.spec.checks.Flaw;
import io.roundwise.internal.spec.checks.Flaws;
import io.roundwise.internal.spec.checks.ListedEdge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Merge;

/** Checks that an answer gives each edge one colour, and edges at one vertex different ones. */
public final class EdgeColorCheck implements Check<Edge> {
  record Use(long vertex, double color, long edges) {}

  @Override
  public void run(Mpc mpc, Graph<Edge> graph, Feed<Claim> answer, Flaws flaws) {
    Feed<Use> ends =
        answer
            .map(Use.class, line -> new Use(line.first(), line.weight(), 1))
            .concat(answer.map(Use.class, line -> new Use(line.second(), line.weight(), 1)));
    Dataset<Use> uses =
        Aggregate.byKey(mpc, "count uses", ends, 2, new Merge.Counts<>(RecordType.of(Use.class)));
    ListedEdge.eachOnce(mpc, graph, answer, flaws);
    Flaw.Kind blank = flaws.kind("the edge between {a} and {b} has no colour");
    flaws.among(answer, e -> Double.isFinite(e.weight()) ? null : blank.at(e.first(), e.second()));
    Flaw.Kind clash = flaws.kind("two edges at {a} have the colour {w}");
    flaws.among(
        Feed.of(uses),
        use -> use.edges > 1 ? clash.weighing(use.color, use.vertex, use.vertex) : null);
    flaws.conclude(
        "each edge has one colour, and no edge that touches it shares it",
        "that no colouring has fewer");
  }
}
