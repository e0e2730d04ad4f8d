package io.roundwise.internal.problems.euclidean;

import static io.roundwise.internal.spec.Algorithm.measured;
import static io.roundwise.internal.spec.Algorithm.plain;

import io.roundwise.data.Point;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.problems.mst.MstProblem;
import io.roundwise.internal.spec.Algorithm;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Objective;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.spec.Regime;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.OneMachine.Sequential;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** The entry of {@code euclidean-mst}: its algorithms, and what {@code auto} picks. */
public final class EuclideanMstProblem {
  /** Up to here the exact tree's copies of each point cost less than a coarser net loses. */
  private static final long FEW_BLOCKS = 64;

  private static final double COARSEST_EPSILON = 0.5;

  private static final Alone<Point, WeightedEdge> EXACT_TREE =
      Alone.of(
              "exact", "join all trees", WeightedEdge.TYPE, Sequential.plain(EuclideanForest::tree))
          .onlyIf((points, words, space, knobs) -> words + 2 * points <= space);

  public static final Problem<Dataset<Point>, WeightedEdge> EUCLIDEAN_MST =
      new Problem<>(
          "euclidean-mst",
          "Finds a short spanning tree of points.",
          "point, point, distance",
          "testdata/points.csv out",
          "Length of the tree",
          Objective.SMALLEST,
          new PointTreeDomain(EXACT_TREE),
          Auto.needingSpace(
              "exact, or as solve-and-sketch", EXACT_TREE.orElse(EuclideanMstProblem::chooseTree)),
          List.of(
              new Algorithm<>(
                  "solve-and-sketch",
                  Regime.SUBLINEAR.from("(d + 6)((2 / e^2 + 2)^d + 6)").and("or (n + 6)(d + 6)"),
                  "O(log_S n) levels",
                  "within 1+O(e) in expectation, for each level",
                  "Andoni, Nikolov, Onak and Yaroslavtsev 2014",
                  measured(knobs -> new SolveAndSketch(knobs.epsilon())::tree))));

  private EuclideanMstProblem() {}

  private static Auto.Choice<Dataset<Point>, WeightedEdge> chooseTree(
      Mpc mpc, Dataset<Point> points, Knobs knobs) {
    Algorithm.Method<Dataset<Point>, WeightedEdge> exact =
        plain(new ExactEuclideanMst((on, graph) -> MstProblem.MST.auto().solve(on, graph))::tree);
    boolean exactIsCheap =
        ExactEuclideanMst.blocks(mpc, points) <= FEW_BLOCKS
            && ExactEuclideanMst.spaceNeeded(points) <= mpc.space();
    double coarsest = exactIsCheap ? knobs.epsilon() : Math.max(knobs.epsilon(), COARSEST_EPSILON);
    OptionalDouble epsilon =
        DoubleStream.concat(
                DoubleStream.iterate(knobs.epsilon(), e -> e < coarsest, e -> e * 1.1),
                DoubleStream.of(coarsest))
            .filter(e -> new SolveAndSketch(e).spaceNeeded(points) <= mpc.space())
            .findFirst();
    if (epsilon.isEmpty()) {
      if (!exactIsCheap) {
        mpc.requireSpace(
            Math.min(
                ExactEuclideanMst.spaceNeeded(points),
                new SolveAndSketch(coarsest).spaceNeeded(points)),
            "a spanning tree");
      }
      return new Auto.Choice<>(
          "exact", exact, "S does not hold the nets of a grid in this dimension");
    }
    return new Auto.Choice<>(
        "solve-and-sketch",
        plain(new SolveAndSketch(epsilon.getAsDouble())::tree),
        String.format(
            Locale.ROOT,
            "the points exceed S, which holds the nets for an epsilon of %.2f",
            epsilon.getAsDouble()));
  }
}
