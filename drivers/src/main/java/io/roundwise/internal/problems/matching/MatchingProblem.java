package io.roundwise.internal.problems.matching;

import static io.roundwise.internal.spec.Algorithm.ANY_SPACE;
import static io.roundwise.internal.spec.Algorithm.EXACT;
import static io.roundwise.internal.spec.Algorithm.FILTERING;
import static io.roundwise.internal.spec.Algorithm.FILTERING_ROUNDS;
import static io.roundwise.internal.spec.Algorithm.GGKMR;
import static io.roundwise.internal.spec.Algorithm.NEARLY_TWO;
import static io.roundwise.internal.spec.Algorithm.measured;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.pictures.Marks;
import io.roundwise.internal.problems.mis.MisProblem;
import io.roundwise.internal.spec.Algorithm;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Constant;
import io.roundwise.internal.spec.GraphDomain;
import io.roundwise.internal.spec.Objective;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.spec.Regime;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Found;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The entry of {@code matching}: its algorithms, and what {@code auto} picks. */
public final class MatchingProblem {
  private static final String MAXIMAL_MATCHING = "maximal, so within 2";

  private static final Constant STEP =
      Constant.real(
          "step", DualAscent.DEFAULT_STEP, 0.001, 0.2, "the share by which edge values grow");
  private static final Constant SAMPLES =
      Constant.real(
          "samples",
          CompressedPeeling.DEFAULT_SAMPLES,
          1,
          1000,
          "sampled edges at the degree threshold");
  private static final Constant PHASES =
      Constant.count("phases", 0, 1, 60, "halvings of the degree that share a sample");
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

  public static final Problem<Graph<Edge>, Edge> MATCHING = matching();

  private MatchingProblem() {}

  private static Problem<Graph<Edge>, Edge> matching() {
    GraphShape<Edge> shape = GraphShape.UNWEIGHTED.edgesOnly();
    List<Algorithm<Graph<Edge>, Edge>> all = new ArrayList<>();
    all.add(
        new Algorithm<>(
            "filtering",
            Regime.SUPERLINEAR.from("3n"),
            FILTERING_ROUNDS,
            MAXIMAL_MATCHING,
            FILTERING,
            measured(knobs -> new FilteringMatching()::match)));
    all.add(
        new Algorithm<>(
            "luby",
            ANY_SPACE,
            "O(log n) phases",
            MAXIMAL_MATCHING,
            "Luby 1986",
            measured(knobs -> new LubyMatching()::match)));
    all.addAll(primalDual(method -> method::match));
    all.add(
        new Algorithm<Graph<Edge>, Edge>(
                "sparsified-peeling",
                ANY_SPACE,
                "O(log D) phases per pass, which took more jobs than peeling in the benchmark",
                NEARLY_TWO,
                "Ghaffari and Uitto 2019",
                measured(
                    knobs ->
                        new SparsifiedPeeling(
                                knobs.epsilon(),
                                knobs.real(SAMPLES),
                                knobs.real(MARKS),
                                knobs.count(PHASES))
                            ::match))
            .inThePaper("about sqrt(log D) rounds")
            .with(SAMPLES, MARKS, PHASES)
            .notMaximal());
    all.add(
        MisProblem.degreeReduction(
            measured(knobs -> new DegreeReductionMatching(knobs.real(MisProblem.SLACK))::match)));
    all.add(MisProblem.deterministic(measured(knobs -> new DeterministicMatching()::match)));
    all.add(
        new Algorithm<Graph<Edge>, Edge>(
                "augment",
                ANY_SPACE,
                "O(1/e) rounds per trial",
                "maximal, and within 1+e where its bound shows it",
                "McGregor 2005",
                measured(
                    knobs -> new AugmentMatching(knobs.epsilon(), knobs.count(PATIENCE))::match))
            .inThePaper("within 1+e, after a number of trials that is exponential in 1/e")
            .with(PATIENCE));
    all.add(
        new Algorithm<>(
            "hopcroft-karp",
            Regime.ONE_MACHINE.from("2m").and("for a bipartite graph"),
            "1 round",
            EXACT,
            "Hopcroft and Karp 1973",
            measured(knobs -> new HopcroftKarpMatching()::match)));
    return new Problem<>(
        "matching",
        "Finds a large matching.",
        "u, v",
        "testdata/petersen.txt out",
        "Matched edges",
        Objective.LARGEST,
        new GraphDomain<>(
            shape,
            new AnswerFormat<>(0, 2, edge -> 1),
            new MatchingCheck(/* maximal= */ true),
            Marks.EDGES,
            Alone.of("low-degree", "match and augment", Edge.TYPE, LargeMatching::solve)),
        Auto.always(
            MAXIMAL_MATCHING,
            "low-degree",
            measured(knobs -> new LowDegreeMatching(knobs.epsilon())::match)),
        all);
  }

  /** Returns the methods that find a matching and a cover together, for one of the two. */
  public static <A> List<Algorithm<Graph<Edge>, A>> primalDual(
      Function<PrimalDual, BiFunction<Mpc, Graph<Edge>, Found<A>>> side) {
    return Stream.of(
            new Algorithm<>(
                    "dual-ascent",
                    Regime.NEAR_LINEAR.from("3n"),
                    "a few phases per pass, with no proved bound",
                    NEARLY_TWO,
                    GGKMR,
                    measured(
                        knobs -> side.apply(new DualAscent(knobs.epsilon(), knobs.real(STEP)))))
                .inThePaper("O(log log n) rounds")
                .with(STEP),
            new Algorithm<>(
                "peeling",
                ANY_SPACE,
                "O(log D) phases per pass",
                NEARLY_TWO,
                "Onak and Rubinfeld 2010",
                measured(knobs -> side.apply(new Peeling(knobs.epsilon())))),
            new Algorithm<>(
                    "compressed-peeling",
                    ANY_SPACE,
                    "the steps of peeling, " + Algorithm.COMPRESSED,
                    NEARLY_TWO,
                    "Onak 2018",
                    measured(
                        knobs ->
                            side.apply(
                                new CompressedPeeling(
                                    knobs.epsilon(), knobs.real(SAMPLES), knobs.count(PHASES)))))
                .inThePaper("about sqrt(log n) rounds")
                .with(SAMPLES, PHASES))
        .map(Algorithm::notMaximal)
        .toList();
  }
}
