package io.roundwise.internal.problems.euclidean;

import static io.roundwise.internal.spec.Algorithm.EXACT;
import static io.roundwise.internal.spec.Algorithm.named;

import io.roundwise.data.Point;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.input.NumberTables;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.output.parts.ResultColumn;
import io.roundwise.internal.pictures.PlanePoints;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Entry;
import io.roundwise.internal.spec.Intake;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.spec.Regime;
import io.roundwise.internal.spec.TableDomain;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.OneMachine.Sequential;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The entry of {@code euclidean-mst}: its algorithms, and what {@code auto} picks. */
public final class EuclideanMstProblem {
  /** Up to here the exact tree's copies of each point cost less than a coarser net loses. */
  private static final long FEW_BLOCKS = 64;

  private static final double COARSEST_EPSILON = 0.5;

  private static final Alone<Point, WeightedEdge> EXACT_TREE =
      Alone.of(
              "exact", "join all trees", WeightedEdge.TYPE, Sequential.plain(EuclideanForest::tree))
          .needing((points, words) -> words + 2 * points);

  public static final Problem<Dataset<Point>, WeightedEdge> EUCLIDEAN_MST =
      Entry.command("euclidean-mst", "Finds a short spanning tree of points.")
          .writing("point, point, distance")
          .example("testdata/points.csv out")
          .minimising("Length of the tree")
          .on(
              new TableDomain<>(
                  NumberTables.POINTS,
                  AnswerFormat.weightedEdges().printer(WeightedEdge.TYPE),
                  List.of(
                      ResultColumn.integer("u"),
                      ResultColumn.integer("v"),
                      ResultColumn.real("distance")),
                  new EuclideanTreeCheck(),
                  PlanePoints::tree))
          .lists(
              named("solve-and-sketch", "Andoni, Nikolov, Onak and Yaroslavtsev 2014")
                  .needing(
                      Regime.SUBLINEAR
                          .from("(d + 6)((2 / e^2 + 2)^d + 6)")
                          .and("or (n + 6)(d + 6)"))
                  .takes("O(log_S n) levels")
                  .gives("within 1+O(e) in expectation, for each level")
                  .by(knobs -> new SolveAndSketch(knobs.epsilon())::tree),
              named("exact", "Boruvka 1926, on every two blocks of points")
                  .needing(Regime.SUBLINEAR.from("(sqrt(2n) + 5)(d + 3)"))
                  .takes(
                      "1 round that sends each point about 2n (d + 3) / S times, and those of mst")
                  .gives(EXACT)
                  .by(knobs -> ExactEuclideanMst::tree))
          .autoGives("exact, or as solve-and-sketch")
          .ifItFits(EXACT_TREE, Intake::of)
          .or(EuclideanMstProblem::ifNetsFit)
          .otherwise("exact", "S does not hold the nets of a grid in this dimension");

  private EuclideanMstProblem() {}

  /** Takes the finest nets that S holds, and coarser ones than asked only to save many blocks. */
  private static Optional<Auto.Choice<WeightedEdge>> ifNetsFit(
      Mpc mpc, Dataset<Point> points, Knobs knobs) {
    long exactSpace = ExactEuclideanMst.spaceNeeded(points);
    boolean exactIsCheap =
        ExactEuclideanMst.blocks(mpc, points) <= FEW_BLOCKS && exactSpace <= mpc.space();
    double coarsest = exactIsCheap ? knobs.epsilon() : Math.max(knobs.epsilon(), COARSEST_EPSILON);
    mpc.requireSpace(
        Math.min(exactSpace, new SolveAndSketch(coarsest).spaceNeeded(points)), "a spanning tree");
    return Stream.concat(
            Stream.iterate(knobs.epsilon(), e -> e < coarsest, e -> e * 1.1), Stream.of(coarsest))
        .map(SolveAndSketch::new)
        .filter(nets -> nets.spaceNeeded(points) <= mpc.space())
        .findFirst()
        .map(
            nets ->
                new Auto.Choice<>(
                    "solve-and-sketch",
                    String.format(
                        Locale.ROOT,
                        "the points exceed S, which holds the nets for an epsilon of %.2f",
                        nets.epsilon()),
                    () -> nets.tree(mpc, points)));
  }
}
