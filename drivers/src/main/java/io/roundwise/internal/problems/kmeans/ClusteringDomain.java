package io.roundwise.internal.problems.kmeans;

import static io.roundwise.internal.phrases.Phrases.counted;
import static io.roundwise.internal.phrases.Phrases.grouped;

import io.roundwise.data.Point;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.input.InputKind;
import io.roundwise.internal.input.NumberTables;
import io.roundwise.internal.input.OneJob;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.output.AnswerWriter;
import io.roundwise.internal.output.DerivedLines;
import io.roundwise.internal.output.parts.ResultColumn;
import io.roundwise.internal.pictures.Picture;
import io.roundwise.internal.pictures.PlanePoints;
import io.roundwise.internal.spec.Domain;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.spec.Sources;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The domain of a problem whose answer is centres. The job that writes the result assigns the
 * points.
 *
 * @param byRadius whether the value is the largest distance, or else the sum of squares
 */
public record ClusteringDomain(boolean byRadius) implements Domain<Dataset<Point>, Point, Point> {
  /** Where the centres lie, beside the part files. */
  public static final String CENTRES_FILE = "_centers.tsv";

  public static final String LINES =
      "point from 1, cluster from 0; the centres are in " + CENTRES_FILE;

  @Override
  public InputKind<Point, Dataset<Point>> kind() {
    return NumberTables.POINTS;
  }

  @Override
  public Loaded<Dataset<Point>> read(Sources sources, OneJob<Point, ?> first, Problem.Order order) {
    return new Loaded<>(sources.read(kind(), first));
  }

  @Override
  public List<ResultColumn> columns() {
    return List.of(ResultColumn.integer("point"), ResultColumn.integer("cluster"));
  }

  @Override
  public void check(
      Mpc mpc, Loaded<Dataset<Point>> loaded, Dataset<Point> centres, Demands demands) {
    Dataset<Point> points = loaded.input();
    Dataset<Claim> lines =
        Membership.of(points, centres)
            .map(
                Claim.class, member -> new Claim(member.point(), member.cluster(), Claim.NO_WEIGHT))
            .store(mpc, "assign points");
    new ClusteringCheck(points, centres, demands.k(), byRadius).run(mpc, Feed.of(lines));
  }

  @Override
  public void checkFiles(Sources both, Demands demands) {
    Dataset<Point> points = both.input(kind());
    Dataset<Point> centres = both.answer(InputFile.Role.CENTRES, NumberTables.CENTRES);
    Feed<Claim> lines = Feed.of(both.answer(NumberTables.claims(2)));
    new ClusteringCheck(points, centres, demands.k(), byRadius).run(both.engine(), lines);
  }

  @Override
  public AnswerWriter.Written write(
      Engine engine, Loaded<Dataset<Point>> loaded, Found<Point> centres) {
    return printing().write(engine, Membership.of(loaded.input(), centres.answer()));
  }

  @Override
  public DerivedLines<Point, Point, Member> printing() {
    return new DerivedLines<>(
        Member.TYPE,
        AnswerFormat.leading(2, row -> row.get().squaredDistance()),
        byRadius,
        Membership::assignAll);
  }

  @Override
  public AnswerWriter.Written complete(
      Engine engine, AnswerWriter.Written written, Dataset<Point> centres, long k) {
    if (centres.count() < k) {
      engine.explain(
          "Found %s, not %s: there are no more distinct points."
              .formatted(counted(centres.count(), "centre"), grouped(k)));
    }

    AnswerWriter.writeBeside(engine, written, CENTRES_FILE, centres);
    return byRadius
        ? written.withValue(new BigDecimal(Math.sqrt(written.value().doubleValue())))
        : written;
  }

  @Override
  public Optional<Picture> draw(
      Engine engine, Loaded<Dataset<Point>> loaded, Dataset<Point> centres) {
    return PlanePoints.clusters(engine, loaded.input(), centres);
  }
}
