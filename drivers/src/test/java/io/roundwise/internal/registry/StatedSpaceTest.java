package io.roundwise.internal.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.roundwise.internal.engine.task.DistinctSketch;
import io.roundwise.internal.input.GraphReader;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.Overflows;
import io.roundwise.suite.StatedSpace;
import io.roundwise.suite.Table;
import io.roundwise.suite.TestGraph;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every algorithm of the registry runs at exactly the S that {@code list} states for it. */
class StatedSpaceTest {
  private static final double EPSILON = 0.4;
  private static final int K = 7;

  /** Odd, and too many for n to be counted exactly. */
  private static final int MANY = 12_001;

  /** A file, with the values of the variables that formulas use. */
  private record Sample(String text, Map<String, Number> variables) {}

  static Stream<Arguments> algorithms() {
    return Registry.problems().stream()
        .flatMap(
            problem ->
                problem.algorithms().stream()
                    .map(each -> arguments(problem.command(), each.name())));
  }

  static Stream<Arguments> algorithmsWithSpaceLinearInN() {
    return algorithms()
        .filter(each -> Registry.named(each.get()[0] + "").domain().kind() instanceof GraphReader)
        .filter(
            each ->
                formula(each.get()[0] + "", each.get()[1] + "")
                    .matches("[\\d.]+n( \\+ 100| \\(c \\+ 1\\))?"));
  }

  @Thorough
  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("algorithms")
  void runsAtItsStatedSpace(String command, String algorithm) {
    Sample sample = sampleFor(command, algorithm);

    assertSolves(command, algorithm, sample, words(formula(command, algorithm), sample, 0));
  }

  /** The user may work S out from the true n, while the run knows an estimate, or the reverse. */
  @Thorough
  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("algorithmsWithSpaceLinearInN")
  void bearsAnEstimateOfNThatIsOffEitherWay(String command, String algorithm) {
    String formula = formula(command, algorithm);
    Sample high = twoHalves(firstIdWithAnError(1));
    long low = firstIdWithAnError(-1);

    assertSolves(command, algorithm, high, words(formula, high, 0));
    assertSolves(
        command, algorithm, twoHalves(low), words(formula, twoHalves(low), estimate(low) - MANY));
  }

  private static void assertSolves(String command, String algorithm, Sample sample, long space) {
    Problem<?, ?> problem = Registry.named(command);
    Knobs knobs =
        Knobs.DEFAULT
            .withEpsilon(EPSILON)
            .withK(problem.heading().options().contains(Knobs.K) ? K : 0);
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(space));

    problem.solve(
        cluster.mpc(),
        List.of(cluster.file("input.txt", sample.text())),
        ReadOptions.DETECT,
        new Problem.Order(algorithm, knobs, /* verify= */ true));

    assertThat(cluster.mpc().notes()).anyMatch(note -> note.startsWith("Proved"));
    if (command.equals("euclidean-mst") && algorithm.equals("exact")) {
      // At its least S it ends in the fallback of mst, which tries each step in one job first.
      Overflows.assertFewAmongTrials(cluster);
    } else {
      Overflows.assertRare(cluster);
    }
  }

  private static String formula(String command, String algorithm) {
    return StatedSpace.formula(Registry.named(command), algorithm);
  }

  private static long words(String formula, Sample sample, long errorInN) {
    return StatedSpace.words(
        formula,
        name ->
            switch (name) {
              case "e" -> EPSILON;
              case "k" -> K;
              case "n" -> sample.variables().get(name).doubleValue() + (double) errorInN;
              default -> sample.variables().get(name).doubleValue();
            });
  }

  private static Sample sampleFor(String command, String algorithm) {
    Random random = new Random(1);
    return switch (command) {
      case "k-means", "k-center", "euclidean-mst" ->
          new Sample(Table.points(1, 1501, 2).text(), Map.of("n", 1501, "d", 2));
      case "max-cover" ->
          new Sample(
              Table.of(
                      "sets",
                      1501,
                      K,
                      i -> new double[] {i % 97, 100 + i % 89, 200 + random.nextInt(500)})
                  .text(),
              Map.of("n", 1501, "w", 3));
      case "intervals" ->
          new Sample(
              Table.of(
                      "intervals",
                      1501,
                      0,
                      i ->
                          new double[] {
                            i, i + 1 + random.nextInt(99), Math.pow(10, random.nextInt(9))
                          })
                  .text(),
              Map.of("n", 1501));
      case "sort", "top-k" ->
          new Sample(
              Table.of("numbers", 1501, K, i -> new double[] {random.nextInt(999)}).text(),
              Map.of("n", 1501));
      default -> {
        TestGraph graph =
            switch (algorithm) {
              case "tree" -> TestGraph.hubs(1, 301, 1);
              case "hopcroft-karp" -> TestGraph.cliques(1, 51).doubleCover();
              default -> TestGraph.cliques(1, 51);
            };
        var oracle = graph.oracle();
        yield new Sample(
            graph.text(),
            Map.of("n", oracle.vertexSet().size(), "m", oracle.edgeSet().size(), "c", 50));
      }
    };
  }

  /** Two rings in which each vertex has 14 neighbours, and one edge between them. */
  private static Sample twoHalves(long firstId) {
    int half = MANY / 2;
    TestGraph graph =
        TestGraph.generate(
            "two halves",
            7 * MANY + 1,
            i -> {
              long u = i / 7;
              long step = 1L << (i % 7);
              long v = u < half ? (u + step) % half : half + (u + step - half) % (half + 1);
              return u == MANY
                  ? new TestGraph.Line(firstId, firstId + half, 1)
                  : new TestGraph.Line(firstId + u, firstId + v, (double) (i % 11));
            });
    return new Sample(graph.text(), Map.of("n", MANY, "c", 1));
  }

  /** Returns the first of a run of ids whose number is misjudged by 1%, in one direction. */
  private static long firstIdWithAnError(int sign) {
    return LongStream.iterate(0, id -> id + MANY)
        .filter(id -> sign * (estimate(id) - MANY) > 0.01 * MANY)
        .findFirst()
        .orElseThrow();
  }

  private static long estimate(long firstId) {
    DistinctSketch sketch = new DistinctSketch();
    LongStream.range(firstId, firstId + MANY).forEach(sketch::add);
    return sketch.estimate();
  }
}
