package io.roundwise.internal.problems.kmeans;

import static io.roundwise.internal.phrases.Phrases.counted;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.roundwise.data.Point;
import io.roundwise.internal.engine.WrongAnswerException;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.spec.checks.Distances;
import io.roundwise.internal.spec.checks.Flaw;
import io.roundwise.internal.spec.checks.Flaws;
import io.roundwise.internal.spec.checks.Listed;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Total;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import java.util.List;
import java.util.function.Supplier;

/** Checks that every point is listed once, with a nearest of at most k distinct centres. */
public record ClusteringCheck(
    Dataset<Point> points, Dataset<Point> centres, long k, boolean byRadius) {
  /** Distances that are summed in another order differ by less. */
  private static final double ROUNDING = 1e-9;

  public void run(Mpc mpc, Feed<Claim> answer) {
    if (centres.count() > k) {
      throw new WrongAnswerException(
          "it has %s centres, but k is %s".formatted(centres.count(), k));
    }
    if (!centres.isEmpty() && !points.isEmpty() && centres.widest() != points.widest()) {
      throw new WrongAnswerException(
          "the centres have %s, and the points %s"
              .formatted(
                  counted(Point.dimensions(centres), "dimension"), Point.dimensions(points)));
    }
    if (Aggregate.distinct(mpc, centres).count() < centres.count()) {
      throw new WrongAnswerException("two centres are the same");
    }
    Flaws flaws = new Flaws(mpc);
    Feed<Listed> lines =
        answer.map(Listed.class, line -> new Listed(line.first(), 1, line.second()));
    Feed<Listed> listed = Listed.tally(mpc, lines, points.count(), "point", flaws);
    Feed<Labelled> labelled =
        Feed.of(points)
            .mapNumbered(
                RecordType.of(Labelled.class),
                3,
                (point, i) -> new Labelled(i + 1, 0, 0, point.coordinates()))
            .lookUp(
                mpc,
                "fetch clusters",
                listed,
                Labelled::point,
                Labelled.class,
                (p, line) ->
                    line == null ? p : new Labelled(p.point, 1, line.label(), p.coordinates));
    Measured measured =
        mpc.run(
            new CompareCentres(
                labelled.store(mpc, "fetch clusters"),
                centres,
                byRadius,
                flaws.kind("the point {a} has no cluster"),
                flaws.kind("the point {a} is in cluster {b}, which has no centre"),
                flaws.kind("the point {a} is nearer to centre {b} than to its own")));
    flaws.add(Feed.of(measured.flaws()));
    String value =
        byRadius
            ? "the largest distance is "
                + Numbers.format(Math.sqrt(measured.value().value().doubleValue()))
            : "the squared distances add up to " + Numbers.format(measured.value().value());
    flaws.conclude(
        "every point is with a nearest of %s, and %s"
            .formatted(counted(centres.count(), "distinct centre"), value),
        "that no other centres do better");
  }

  @SuppressWarnings("ArrayRecordComponent") // A record's components are its words.
  private record Labelled(long point, long lines, long cluster, double[] coordinates) {}

  private record Measured(Dataset<Flaw> flaws, Total value) {}

  private record CompareCentres(
      Dataset<Labelled> points,
      Dataset<Point> centres,
      boolean byRadius,
      Flaw.Kind leftOut,
      Flaw.Kind noCentre,
      Flaw.Kind notNearest)
      implements Round<Measured> {
    @Override
    public Measured plan(Plan plan) {
      Supplier<List<Point>> all = plan.broadcast(centres, Lists::newArrayList);
      Output<Flaw> flaws = plan.output("flaws", Flaw.class);
      Total value = byRadius ? plan.largest("value") : plan.total("value");
      plan.map(
          points,
          point -> {
            if (point.lines() == 0 || point.cluster() < 0 || point.cluster() >= centres.count()) {
              flaws.add((point.lines == 0 ? leftOut : noCentre).at(point.point, point.cluster));
              return;
            }
            double own =
                Distances.squared(
                    point.coordinates(), all.get().get((int) point.cluster()).coordinates());
            value.add(own);
            int nearer =
                Iterables.indexOf(
                    all.get(),
                    centre ->
                        Distances.squared(point.coordinates(), centre.coordinates())
                            < own * (1 - ROUNDING));
            if (nearer >= 0) {
              flaws.add(notNearest.at(point.point, nearer));
            }
          });
      return new Measured(flaws, value);
    }
  }
}
