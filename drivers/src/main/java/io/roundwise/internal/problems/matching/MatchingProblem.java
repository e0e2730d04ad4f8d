package io.roundwise.internal.problems.matching;

import static io.roundwise.internal.spec.Algorithm.EXACT;
import static io.roundwise.internal.spec.Algorithm.NEARLY_TWO;
import static io.roundwise.internal.spec.Algorithm.named;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Constant;
import io.roundwise.internal.spec.Entry;
import io.roundwise.internal.spec.GraphDomain;
import io.roundwise.internal.spec.Intake;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Papers;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.spec.Regime;

/** The entry of {@code matching}: its algorithms, and what {@code auto} picks. */
public final class MatchingProblem {
  private static final String MAXIMAL = "maximal, so within 2";

  private static final Constant MARKS =
      Constant.real(
          "marks",
          SparsifiedPeeling.DEFAULT_MARKS,
          0.1,
          0.45,
          "marked edges at the degree threshold");
  private static final Constant PATIENCE =
      Constant.count(
          "patience",
          AugmentMatching.DEFAULT_PATIENCE,
          1,
          1_000_000,
          "fruitless trials before it stops");

  private static final Alone<Edge, Edge> AUGMENTING =
      Alone.of("low-degree", "match and augment", Edge.TYPE, LargeMatching::solve).bounded();

  public static final Problem<Graph<Edge>, Edge> MATCHING =
      Entry.command("matching", "Finds a large matching.")
          .writing("u, v")
          .example("testdata/petersen.txt out")
          .maximising("Matched edges")
          .on(
              new GraphDomain<Edge, Edge>(
                  GraphShape.UNWEIGHTED.edgesOnly(),
                  new AnswerFormat<>(0, 2, edge -> 1),
                  demands -> new MatchingCheck(demands.maximal())))
          .lists(
              Papers.filtering("3n").gives(MAXIMAL).by(knobs -> new FilteringMatching()::match),
              Papers.luby().gives(MAXIMAL).by(knobs -> new LubyMatching()::match))
          .lists(PrimalDualListing.of(method -> method::match))
          .lists(
              named("sparsified-peeling", "Ghaffari and Uitto 2019")
                  .takes(
                      "O(log D) phases per pass, which took more jobs than peeling in the benchmark")
                  .gives(NEARLY_TWO)
                  .notMaximal()
                  .inThePaper("about sqrt(log D) rounds")
                  .with(PrimalDualListing.SAMPLES, MARKS, PrimalDualListing.PHASES)
                  .by(knobs -> sparsified(knobs)::match),
              Papers.degreeReduction()
                  .by(knobs -> new DegreeReductionMatching(knobs.real(Papers.SLACK))::match),
              Papers.deterministic().by(knobs -> new DeterministicMatching()::match),
              named("augment", "McGregor 2005")
                  .takes("O(1/e) rounds per trial")
                  .gives("maximal, and within 1+e where its bound shows it")
                  .inThePaper("within 1+e, after a number of trials that is exponential in 1/e")
                  .with(PATIENCE)
                  .by(knobs -> new AugmentMatching(knobs.epsilon(), knobs.count(PATIENCE))::match),
              named("hopcroft-karp", "Hopcroft and Karp 1973")
                  .needing(Regime.ONE_MACHINE.from("2m").and("for a bipartite graph"))
                  .takes("1 round")
                  .gives(EXACT)
                  .by(knobs -> new HopcroftKarpMatching()::match),
              Papers.lowDegree()
                  .gives(MAXIMAL)
                  .by(knobs -> new LowDegreeMatching(knobs.epsilon())::match))
          .ifItFits(AUGMENTING, Intake::edges)
          .otherwise("low-degree", Auto.SHRINKS);

  private MatchingProblem() {}

  private static PrimalDual sparsified(Knobs knobs) {
    double samples = knobs.real(PrimalDualListing.SAMPLES);
    long phases = knobs.count(PrimalDualListing.PHASES);
    return new PrimalDual(
        knobs.epsilon(), new SparsifiedPeeling(samples, knobs.real(MARKS), phases));
  }
}
