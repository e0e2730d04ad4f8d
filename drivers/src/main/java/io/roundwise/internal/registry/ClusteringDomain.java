package io.roundwise.internal.registry;

import static io.roundwise.internal.text.Phrases.counted;
import static io.roundwise.internal.text.Phrases.grouped;

import io.roundwise.data.Point;
import io.roundwise.internal.answers.Claim;
import io.roundwise.internal.checks.ClusteringCheck;
import io.roundwise.internal.checks.Verdict;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.formats.AnswerWriter;
import io.roundwise.internal.formats.NumberTables;
import io.roundwise.internal.formats.ReadOptions;
import io.roundwise.internal.problems.clustering.Membership;
import io.roundwise.internal.text.InputFile;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;
import java.math.BigDecimal;
import java.util.List;

/**
 * The domain of a problem whose answer is centres. The job that writes the result assigns the
 * points.
 *
 * @param byRadius whether the value is the largest distance, not the sum of squares
 */
@SuppressWarnings("serial") // Its lambdas travel only to the run's own tasks.
record ClusteringDomain(boolean byRadius) implements Domain<Dataset<Point>, Point> {
  @Override
  public boolean hasCentres() {
    return true;
  }

  @Override
  public Loaded<Dataset<Point>, Point> read(
      Engine engine, List<InputFile> files, ReadOptions options, boolean shortcuts) {
    Dataset<Point> points =
        NumberTables.points(engine, Domain.only(InputFile.Role.DATA, files), options);
    return new Loaded<>() {
      @Override
      public Dataset<Point> input() {
        return points;
      }

      @Override
      public Verdict check(Dataset<Point> centres, Knobs knobs, boolean maximal) {
        return new ClusteringCheck(points, centres, knobs.k(), byRadius)
            .run(engine, Feed.of(claims(engine, points, centres)));
      }

      @Override
      public Verdict checkFiles(Knobs knobs, boolean maximal) {
        Dataset<Point> centres =
            NumberTables.centres(engine, Domain.only(InputFile.Role.CENTRES, files));
        Dataset<Claim> lines =
            NumberTables.claims(engine, Domain.only(InputFile.Role.ANSWER, files), 2);
        return new ClusteringCheck(points, centres, knobs.k(), byRadius)
            .run(engine, Feed.of(lines));
      }

      @Override
      public AnswerWriter.Written write(Dataset<Point> centres, Knobs knobs) {
        if (centres.count() < knobs.k()) {
          engine.explain(
              "Found %s, not %s: there are no more distinct points."
                  .formatted(counted(centres.count(), "centre"), grouped(knobs.k())));
        }
        AnswerWriter.Written written =
            AnswerWriter.writePairs(engine, new Membership(points, centres), byRadius);
        AnswerWriter.writeBeside(engine, written, Registry.CENTRES_FILE, centres);
        return byRadius
            ? new AnswerWriter.Written(
                written.directory(), new BigDecimal(Math.sqrt(written.value().doubleValue())))
            : written;
      }
    };
  }

  private static Dataset<Claim> claims(Mpc mpc, Dataset<Point> points, Dataset<Point> centres) {
    return new Membership(points, centres)
        .map(Claim.TYPE, member -> new Claim(member.point(), member.cluster(), Claim.NO_WEIGHT))
        .store(mpc, "assign points");
  }
}
