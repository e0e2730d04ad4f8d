package io.roundwise.internal.checks;

import static io.roundwise.internal.text.Phrases.counted;

import com.google.common.collect.ImmutableList;
import io.roundwise.data.Point;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.answers.Claim;
import io.roundwise.internal.problems.components.ComponentsAlgorithm;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Row;
import io.roundwise.primitives.EndsJoin;
import io.roundwise.primitives.Feed;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks that an answer is a spanning tree of the points, with their true distances. */
@SuppressWarnings("serial") // Its lambdas travel only to the run's own tasks.
public record EuclideanTreeCheck(Dataset<Point> points, ComponentsAlgorithm connectivity) {
  private static final ImmutableList<String> FLAWS =
      ImmutableList.of(
          "there is no point {a}",
          "the points {a} and {b} are {w} apart, not what the answer says",
          "the point {a} is not connected to point 1");

  /** Other tools print fewer digits. */
  private static final double ROUNDING = 1e-5;

  public Verdict run(Mpc mpc, Feed<Claim> answer) {
    long edges = Math.max(0, points.count() - 1);
    if (answer.count() != edges) {
      return new Verdict.Refuted(
          "it has %s, but a tree of the points has %s"
              .formatted(counted(answer.count(), "edge"), edges),
          0,
          0);
    }
    Dataset<Flaw> lengths =
        new EndsJoin<Claim, Record, Flaw>(
                "measure edges",
                0,
                Flaw.TYPE,
                (line, u, v, out) -> {
                  if (u == null || v == null) {
                    return out.set(new Flaw(0, line.word(u == null ? 0 : 1), 0)).keep();
                  }
                  double length = Math.sqrt(Distances.squared(coordinates(u), coordinates(v)));
                  return line.real(2) != Claim.NO_WEIGHT
                      && Math.abs(line.real(2) - length) > ROUNDING * length
                      && out.set(new Flaw(1, length, line.word(0), line.word(1))).keep();
                })
            .run(mpc, answer, Listed.numbered(points));
    Graph<Edge> tree =
        new Graph<>(
            answer
                .map(
                    Edge.TYPE,
                    line ->
                        line.first() == line.second()
                            ? null
                            : Edge.between(line.first(), line.second()))
                .store(mpc, "take the tree"),
            Feed.of(mpc.range(points.count()))
                .map(Edge.TYPE, i -> new Edge(i.value() + 1, i.value() + 1))
                .store(mpc, "list points"),
            points.count());
    Optional<Flaw> flaw =
        Flaw.first(mpc, Feed.of(lengths))
            .or(
                () ->
                    Flaw.first(
                        mpc,
                        Feed.of(connectivity.label(mpc, tree))
                            .map(
                                Flaw.TYPE,
                                label ->
                                    label.component() == 1
                                        ? null
                                        : new Flaw(2, label.vertex(), 0))));
    return flaw.map(found -> found.told(FLAWS))
        .orElse(
            new Verdict.Passed(
                "the answer is a spanning tree of the points, with the right lengths",
                "that no tree is shorter"));
  }

  private static double[] coordinates(Row<Record> numbered) {
    return IntStream.range(1 + Point.FIRST, numbered.words()).mapToDouble(numbered::real).toArray();
  }
}
