package io.roundwise.internal.problems.mincut;

import static io.roundwise.internal.spec.Algorithm.EXACT;
import static io.roundwise.internal.spec.Algorithm.OFTEN_LESS;
import static io.roundwise.internal.spec.Algorithm.measured;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.pictures.Marks;
import io.roundwise.internal.spec.Algorithm;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Constant;
import io.roundwise.internal.spec.GraphDomain;
import io.roundwise.internal.spec.Objective;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.spec.Regime;
import java.util.List;

/** The entry of {@code min-cut}: its algorithms, and what {@code auto} picks. */
public final class MinCutProblem {
  private static final Constant FAILURE =
      Constant.real(
          "failure",
          OutContractionCut.DEFAULT_FAILURE,
          1e-12,
          0.5,
          "the chance of a cut that is too large");

  public static final Problem<Graph<Edge>, Vertex> MIN_CUT =
      new Problem<>(
          "min-cut",
          "Finds the fewest edges that disconnect the graph.",
          "vertex of the smaller side",
          "testdata/petersen.txt out",
          "Edges cut",
          Objective.SMALLEST,
          new GraphDomain<>(
              GraphShape.UNWEIGHTED,
              new AnswerFormat<>(0, 1, vertex -> 0),
              new CutCheck(),
              Marks.VERTICES,
              Alone.of("exact-first", Cut.STEP, Vertex.TYPE, Cut::solve)
                  .noting(MinCutAlgorithm.UNWEIGHTED)),
          new Auto<>(
              "exact if a certificate fits one machine, and otherwise but for a chance of 1%",
              /* worksAtAnySpace= */ false,
              (mpc, graph, given) ->
                  new Auto.Choice<>(
                      "exact-first",
                      measured(knobs -> new AnyCut()::cut),
                      "it is exact wherever the graph or a certificate fits one machine")),
          List.of(
              new Algorithm<Graph<Edge>, Vertex>(
                      "out-contraction",
                      Regime.NEAR_LINEAR.from("12n + 100"),
                      "O(1) rounds per batch of copies",
                      "exact, but for a chance of 1%",
                      "Ghaffari, Nowicki and Thorup 2020",
                      measured(knobs -> new OutContractionCut(knobs.real(FAILURE))::cut))
                  .with(FAILURE),
              new Algorithm<>(
                  "certificate",
                  Regime.NEAR_LINEAR.from("3n (c + 1)"),
                  "O(log(m / S)) rounds per guess",
                  EXACT,
                  "Nagamochi and Ibaraki 1992",
                  measured(knobs -> new CertificateCut()::cut)),
              new Algorithm<Graph<Edge>, Vertex>(
                      "sampling",
                      Regime.NEAR_LINEAR.from("110n ln n / e^2 + 100").and(OFTEN_LESS),
                      "O(log(m / S)) rounds per trial",
                      "within 1+e, but for a chance of 1%",
                      "Karger 1994",
                      measured(knobs -> new SamplingCut(knobs.epsilon(), knobs.real(FAILURE))::cut))
                  .with(FAILURE)));

  private MinCutProblem() {}
}
