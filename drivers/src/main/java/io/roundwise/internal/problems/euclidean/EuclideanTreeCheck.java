package io.roundwise.internal.problems.euclidean;

import static io.roundwise.internal.phrases.Phrases.counted;

import io.roundwise.data.Point;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Label;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.engine.WrongAnswerException;
import io.roundwise.internal.input.NumberTables;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.spec.Sources;
import io.roundwise.internal.spec.TableCheck;
import io.roundwise.internal.spec.checks.Connectivity;
import io.roundwise.internal.spec.checks.Distances;
import io.roundwise.internal.spec.checks.Flaw;
import io.roundwise.internal.spec.checks.Flaws;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Feed;

/** Checks that an answer is a spanning tree of the points, with their true distances. */
final class EuclideanTreeCheck implements TableCheck<Point, WeightedEdge> {
  /** Other tools print fewer digits. */
  private static final double ROUNDING = 1e-5;

  /** A shorter distance may have come out as 0. */
  private static final double UNDERFLOW = 1e-150;

  @Override
  public void run(Sources both, long k) {
    Dataset<Point> points = both.input(NumberTables.POINTS);
    run(both.engine(), points, Feed.of(both.answer(NumberTables.claims(2))));
  }

  @Override
  public void run(Mpc mpc, Dataset<Point> points, Dataset<WeightedEdge> tree, long k) {
    run(mpc, points, AnswerFormat.weightedEdges().claims(Feed.of(tree)));
  }

  private static void run(Mpc mpc, Dataset<Point> points, Feed<Claim> answer) {
    long edges = Math.max(0, points.count() - 1);
    if (answer.count() != edges) {
      throw new WrongAnswerException(
          "it has %s, but a tree of the points has %s"
              .formatted(counted(answer.count(), "edge"), edges));
    }
    Feed<Numbered> numbered =
        Feed.of(points)
            .mapNumbered(
                RecordType.of(Numbered.class),
                1,
                (point, i) -> new Numbered(i + 1, point.coordinates()));
    Flaws flaws = new Flaws(mpc);
    flaws.add(
        answer.lookUp(
            mpc,
            "measure edges",
            numbered,
            Claim::first,
            Claim::second,
            Flaw.class,
            measure(flaws)));
    flaws.requireNone();
    Dataset<Edge> tree =
        answer
            .map(Edge.class, line -> Edge.between(line.first(), line.second()))
            .store(mpc, "take the tree");
    Feed<Label> oneClass =
        Feed.of(mpc.range(points.count())).map(Label.class, i -> new Label(i.value() + 1, 1));
    Flaw.Kind apart = flaws.kind("the points {a} and {b} are not connected");
    flaws.among(Connectivity.ofClasses(mpc, tree, oneClass), all -> all.apart(apart));
    flaws.conclude(
        "the answer is a spanning tree of the points, with the right lengths",
        "that no tree is shorter");
  }

  private static Feed.Matches<Claim, Numbered, Flaw> measure(Flaws flaws) {
    Flaw.Kind unknown = flaws.kind("there is no point {a}");
    Flaw.Kind misstated =
        flaws.kind("the points {a} and {b} are {w} apart, not what the answer says");
    return (line, u, v) -> {
      if (u == null || v == null) {
        return unknown.at(u == null ? line.first() : line.second());
      }
      double length = Math.sqrt(Distances.squared(u.coordinates, v.coordinates));
      boolean wrong =
          line.weight() != Claim.NO_WEIGHT
              && Math.abs(line.weight() - length) > ROUNDING * length + UNDERFLOW;
      return wrong ? misstated.weighing(length, line.first(), line.second()) : null;
    };
  }

  @SuppressWarnings("ArrayRecordComponent") // A record's components are its words.
  private record Numbered(long point, double[] coordinates) {}
}
