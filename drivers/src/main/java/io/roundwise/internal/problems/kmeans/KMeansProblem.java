package io.roundwise.internal.problems.kmeans;

import static io.roundwise.internal.spec.Algorithm.measured;

import io.roundwise.data.Point;
import io.roundwise.internal.spec.Algorithm;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Constant;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Objective;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.spec.Regime;
import io.roundwise.mpc.Dataset;
import io.roundwise.primitives.Found;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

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

  private static final Alone<Point, Point> RESTARTING =
      Alone.<Point, Point>tuned(
              "restarts",
              "cluster",
              Point.TYPE,
              (mpc, knobs) ->
                  new OneMachineKMeans(knobs.k(), knobs.maxIterations(), mpc.random("restarts")))
          .onlyIf(
              (points, words, space, knobs) -> OneMachineKMeans.suits(points, words, knobs.k()));

  public static final Problem<Dataset<Point>, Point> K_MEANS =
      new Problem<>(
          "k-means",
          "Finds k centres with a small sum of squared distances.",
          ClusteringDomain.LINES,
          "testdata/points.csv out -k 3",
          "Sum of squared distances",
          Objective.SMALLEST,
          new ClusteringDomain(/* byRadius= */ false, RESTARTING),
          Auto.needingSpace(
              "no ratio; Lloyd's iterations from k-means++ seeds",
              RESTARTING.orElse(
                  (mpc, points, given) ->
                      new Auto.Choice<>(
                          "quick-parallel",
                          clustering(knobs -> ParallelKMeans.quick(knobs.maxIterations())),
                          "the points exceed S, or are too much work for one machine"))),
          List.of(
              new Algorithm<>(
                      "parallel",
                      Regime.SUBLINEAR.from("(4k + 12)(d + 4)"),
                      "7 rounds, and one per iteration",
                      "no ratio; Lloyd's iterations after 5 rounds of drawing seeds",
                      "Bahmani, Moseley, Vattani, Kumar and Vassilvitskii 2012",
                      clustering(
                          knobs ->
                              new ParallelKMeans(
                                  knobs.real(OVERSAMPLING),
                                  knobs.count(ROUNDS),
                                  knobs.count(RESTARTS),
                                  Double.POSITIVE_INFINITY,
                                  lloyd(knobs))))
                  .inThePaper("within O(log k) in expectation, after O(log n) rounds of drawing")
                  .with(OVERSAMPLING, ROUNDS, RESTARTS, TOLERANCE)),
          Set.of(Knobs.K, Knobs.MAX_ITERATIONS));

  private KMeansProblem() {}

  private static Lloyd lloyd(Knobs knobs) {
    return new Lloyd(knobs.maxIterations(), knobs.real(TOLERANCE));
  }

  private static Algorithm.Method<Dataset<Point>, Point> clustering(
      Function<Knobs, ParallelKMeans> method) {
    return measured(
        knobs -> (mpc, points) -> Found.of(method.apply(knobs).centres(mpc, points, knobs.k())));
  }
}
