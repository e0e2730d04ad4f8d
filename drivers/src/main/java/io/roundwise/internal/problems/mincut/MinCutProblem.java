package io.roundwise.internal.problems.mincut;

import static io.roundwise.internal.spec.Algorithm.EXACT;
import static io.roundwise.internal.spec.Algorithm.named;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Constant;
import io.roundwise.internal.spec.Entry;
import io.roundwise.internal.spec.GraphDomain;
import io.roundwise.internal.spec.Intake;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.spec.Regime;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;

/** The entry of {@code min-cut}: its algorithms, and what {@code auto} picks. */
public final class MinCutProblem {
  private static final Constant FAILURE =
      Constant.real(
          "failure",
          OutContractionCut.DEFAULT_FAILURE,
          1e-12,
          0.5,
          "the chance of a cut that is too large");

  private static final String WHERE_IT_FITS =
      "it is exact wherever the graph or a certificate fits one machine";

  private static final Alone<Edge, Vertex> CONTRACTING =
      Alone.of("exact-first", Cut.STEP, Vertex.TYPE, Cut::solve).noting(MinCutAlgorithm.UNWEIGHTED);

  public static final Problem<Graph<Edge>, Vertex> MIN_CUT =
      Entry.command("min-cut", "Finds the fewest edges that disconnect the graph.")
          .writing("vertex of the smaller side")
          .example("testdata/petersen.txt out")
          .minimising("Edges cut")
          .on(
              new GraphDomain<Edge, Vertex>(
                  GraphShape.UNWEIGHTED, new AnswerFormat<>(0, 1, vertex -> 0), new CutCheck()))
          .lists(
              named("out-contraction", "Ghaffari, Nowicki and Thorup 2020")
                  .needing(Regime.NEAR_LINEAR.from("12n + 100"))
                  .takes("O(1) rounds per batch of copies")
                  .gives("exact, but for a chance of 1%")
                  .with(FAILURE)
                  .by(knobs -> new OutContractionCut(knobs.real(FAILURE))::cut),
              named("certificate", "Nagamochi and Ibaraki 1992")
                  .needing(Regime.NEAR_LINEAR.from("3n (c + 1)"))
                  .takes("O(log(m / S)) rounds per guess")
                  .gives(EXACT)
                  .by(knobs -> new CertificateCut()::cut),
              named("sampling", "Karger 1994")
                  .needing(Regime.NEAR_LINEAR.from("110n ln n / e^2 + 100").oftenLess())
                  .takes("O(log(m / S)) rounds per trial")
                  .gives("within 1+e, but for a chance of 1%")
                  .with(FAILURE)
                  .by(knobs -> new SamplingCut(knobs.epsilon(), knobs.real(FAILURE))::cut),
              named("exact-first", "Nagamochi and Ibaraki 1992; Ghaffari, Nowicki and Thorup 2020")
                  .needing(Regime.NEAR_LINEAR.from("12n + 100"))
                  .takes("one guess of certificate, and then out-contraction if the cut is larger")
                  .gives(
                      "exact if a certificate fits one machine, and otherwise but for a chance of 1%")
                  .by(knobs -> new AnyCut()::cut))
          .ifItFits(
              CONTRACTING,
              graph -> Intake.withLoops(MinCutAlgorithm.cuttable(graph)),
              WHERE_IT_FITS)
          .orWithoutRepeats(MinCutProblem::distinct, WHERE_IT_FITS)
          .otherwise(
              "exact-first",
              WHERE_IT_FITS,
              (mpc, graph, simple, knobs) -> new AnyCut().cutDistinct(mpc, graph, simple));

  private MinCutProblem() {}

  private static Intake.Distinct<Remaining, Edge> distinct(Mpc mpc, Graph<Edge> graph) {
    Remaining simple = Remaining.simple(mpc, Feed.of(graph.edges()), graph.loops());
    return new Intake.Distinct<>(simple, Intake.withLoops(graph.withEdges(simple.edges())));
  }
}
