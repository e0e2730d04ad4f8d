package io.roundwise.internal.problems.kmeans;

import static io.roundwise.internal.spec.Algorithm.named;

import io.roundwise.data.Point;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Constant;
import io.roundwise.internal.spec.Entry;
import io.roundwise.internal.spec.Intake;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.spec.Regime;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Found;
import java.util.function.BiFunction;

/** The entry of {@code k-means}: its algorithms, and what {@code auto} picks. */
public final class KMeansProblem {
  private static final Constant OVERSAMPLING =
      Constant.real("oversampling", 8, 0.1, 1000, "how many times k candidates a round draws");
  private static final Constant ROUNDS =
      Constant.count("rounds", 5, 1, 100, "rounds of oversampling");
  private static final Constant RESTARTS =
      Constant.count(
          "restarts",
          ParallelKMeans.RESTARTS,
          1,
          1000,
          "the most runs of k-means++ on the candidates");
  private static final Constant TOLERANCE =
      Constant.real(
          "tolerance",
          Lloyd.TOLERANCE,
          0,
          1,
          "stop once a round saves no more than this share of the cost");

  private static final String BAHMANI = "Bahmani, Moseley, Vattani, Kumar and Vassilvitskii 2012";
  private static final Regime.Needs CANDIDATES = Regime.SUBLINEAR.from("(4k + 12)(d + 4)");

  private static final Alone<Point, Point> RESTARTING =
      new Alone<Point, Point>(
              "restarts",
              "cluster",
              point -> point,
              (mpc, knobs) ->
                  new OneMachineKMeans(knobs.k(), knobs.maxIterations(), mpc.random("restarts")))
          .onlyIf((points, words, knobs) -> OneMachineKMeans.suits(points, words, knobs.k()));

  public static final Problem<Dataset<Point>, Point> K_MEANS =
      Entry.command("k-means", "Finds k centres with a small sum of squared distances.")
          .writing(ClusteringDomain.LINES)
          .example("testdata/points.csv out -k 3")
          .minimising("Sum of squared distances")
          .taking(Knobs.K, Knobs.MAX_ITERATIONS)
          .on(new ClusteringDomain(/* byRadius= */ false))
          .lists(
              named("parallel", BAHMANI)
                  .needing(CANDIDATES)
                  .takes("7 rounds, and one per iteration")
                  .gives("no ratio; Lloyd's iterations after 5 rounds of drawing seeds")
                  .inThePaper("within O(log k) in expectation, after O(log n) rounds of drawing")
                  .with(OVERSAMPLING, ROUNDS, RESTARTS, TOLERANCE)
                  .by(knobs -> centres(parallel(knobs), knobs.k())),
              named("quick-parallel", "after " + BAHMANI)
                  .needing(CANDIDATES)
                  .takes("5 rounds, and one per iteration")
                  .gives("no ratio; Lloyd's iterations after 3 rounds of drawing seeds")
                  .by(knobs -> centres(ParallelKMeans.quick(knobs.maxIterations()), knobs.k())),
              named("restarts", "Arthur and Vassilvitskii 2007; Lloyd 1982")
                  .onOneMachineOf("n (d + 1)")
                  .gives("no ratio; Lloyd's iterations from k-means++ seeds")
                  .by(RESTARTING.method()))
          .autoGives("no ratio; Lloyd's iterations from k-means++ seeds")
          .ifItFits(RESTARTING, Intake::of)
          .otherwise("quick-parallel", "the points exceed S, or are too much work for one machine");

  private KMeansProblem() {}

  private static ParallelKMeans parallel(Knobs knobs) {
    return new ParallelKMeans(
        knobs.real(OVERSAMPLING),
        knobs.count(ROUNDS),
        knobs.count(RESTARTS),
        Double.POSITIVE_INFINITY,
        new Lloyd(knobs.maxIterations(), knobs.real(TOLERANCE)));
  }

  private static BiFunction<Mpc, Dataset<Point>, Ending<Point>> centres(
      ParallelKMeans method, long k) {
    return (mpc, points) -> Found.of(method.centres(mpc, points, k));
  }
}
