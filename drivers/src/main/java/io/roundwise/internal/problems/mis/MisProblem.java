package io.roundwise.internal.problems.mis;

import static io.roundwise.internal.spec.Algorithm.ANY_SPACE;
import static io.roundwise.internal.spec.Algorithm.FGG;
import static io.roundwise.internal.spec.Algorithm.GGKMR;
import static io.roundwise.internal.spec.Algorithm.measured;
import static io.roundwise.internal.spec.Algorithm.plain;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.pictures.Marks;
import io.roundwise.internal.shared.DegreeReduction;
import io.roundwise.internal.spec.Algorithm;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Constant;
import io.roundwise.internal.spec.GraphDomain;
import io.roundwise.internal.spec.Objective;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.spec.Regime;
import io.roundwise.primitives.OneMachine.Sequential;
import io.roundwise.primitives.RoundCompression;
import java.util.List;

/** The entry of {@code mis}: its algorithms, and what {@code auto} picks. */
public final class MisProblem {
  public static final Constant SLACK =
      Constant.real(
          "slack",
          DegreeReduction.DEFAULT_SLACK,
          2.1,
          1000,
          "the layers' out-degree over the density");
  private static final Constant GAMMA =
      Constant.real(
          "gamma",
          ArboricityMis.DEFAULT_GAMMA,
          1.1,
          1000,
          "the degree of the low part over the average");

  public static final Problem<Graph<Edge>, Vertex> MIS =
      new Problem<>(
          "mis",
          "Finds a maximal independent set.",
          "vertex",
          "testdata/petersen.txt out --algorithm deterministic",
          "Vertices in the set",
          Objective.LARGEST,
          new GraphDomain<>(
              GraphShape.UNWEIGHTED,
              new AnswerFormat<>(0, 1, vertex -> 1),
              new MisCheck(),
              Marks.VERTICES,
              Alone.of(
                  "low-degree",
                  "select greedily",
                  Vertex.TYPE,
                  Sequential.plain(LargeIndependentSet::members))),
          Auto.always("maximal", "low-degree", plain(LowDegreeMis::select)),
          List.of(
              new Algorithm<>(
                  "luby",
                  ANY_SPACE,
                  "O(log n) phases",
                  "maximal",
                  "Luby 1986",
                  plain(LubyMis::select)),
              new Algorithm<>(
                  "greedy",
                  Regime.NEAR_LINEAR.from("2n"),
                  "O(log log n) phases",
                  "maximal",
                  GGKMR,
                  plain(new GreedyMis()::select)),
              new Algorithm<Graph<Edge>, Vertex>(
                      "arboricity",
                      ANY_SPACE,
                      "O(log n) phases of O(log n) steps, " + Algorithm.COMPRESSED,
                      "maximal",
                      "Onak 2018; Ghaffari 2016",
                      measured(
                          knobs ->
                              new ArboricityMis(knobs.real(GAMMA), RoundCompression.FULL)::select))
                  .inThePaper("about sqrt(log n) rounds, at a low arboricity")
                  .with(GAMMA),
              degreeReduction(measured(knobs -> new DegreeReductionMis(knobs.real(SLACK))::select)),
              deterministic(plain(new DeterministicMis()::select))));

  private MisProblem() {}

  public static <A> Algorithm<Graph<Edge>, A> degreeReduction(
      Algorithm.Method<Graph<Edge>, A> method) {
    return new Algorithm<>(
            "degree-reduction",
            ANY_SPACE,
            "O(log n) compressed steps per phase, then luby",
            "maximal",
            "Brandt, Fischer and Uitto 2018",
            method)
        .inThePaper("O(log log D) phases of O(log log n) rounds")
        .with(SLACK);
  }

  public static <A> Algorithm<Graph<Edge>, A> deterministic(
      Algorithm.Method<Graph<Edge>, A> method) {
    return new Algorithm<>(
            "deterministic",
            ANY_SPACE,
            "O(log n) phases without luck, then at a low arboricity O(log n) compressed steps",
            "maximal",
            FGG,
            method)
        .inThePaper("O(log log n + log(arboricity)) rounds");
  }
}
