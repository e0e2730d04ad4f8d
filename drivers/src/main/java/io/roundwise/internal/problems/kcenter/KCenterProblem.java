package io.roundwise.internal.problems.kcenter;

import static io.roundwise.internal.spec.Algorithm.named;

import io.roundwise.data.Point;
import io.roundwise.internal.problems.kmeans.ClusteringDomain;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Entry;
import io.roundwise.internal.spec.Intake;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.spec.Regime;
import io.roundwise.mpc.Dataset;

/** The entry of {@code k-center}: its algorithms, and what {@code auto} picks. */
public final class KCenterProblem {
  private static final Alone<Point, Point> FARTHEST =
      new Alone<Point, Point>(
              "farthest-first",
              FarthestFirst.STEP,
              point -> point,
              (mpc, knobs) -> FarthestFirst.picking(knobs.k()))
          .bounded();

  public static final Problem<Dataset<Point>, Point> K_CENTER =
      Entry.command("k-center", "Finds k centres with a small largest distance.")
          .writing(ClusteringDomain.LINES)
          .example("testdata/points.csv out -k 3")
          .minimising("Largest distance")
          .taking(Knobs.K)
          .on(new ClusteringDomain(/* byRadius= */ true))
          .lists(
              named("coreset", "Malkomes, Kusner, Chen, Weinberger and Moseley 2015")
                  .needing(Regime.SUBLINEAR.from("2(k + 1)(d + 1)"))
                  .takes("2 rounds from S of about d sqrt(nk)")
                  .gives("within 4, and 2 more for each further round")
                  .by(
                      knobs ->
                          (mpc, points) -> new CoresetKCenter().centres(mpc, points, knobs.k())),
              named("farthest-first", "Gonzalez 1985")
                  .onOneMachineOf("n (d + 1)")
                  .gives("within 2")
                  .by(FARTHEST.method()))
          .autoGives("within 2 on one machine, and otherwise as coreset")
          .ifItFits(FARTHEST, Intake::of)
          .otherwise("coreset", "the points exceed S");

  private KCenterProblem() {}
}
