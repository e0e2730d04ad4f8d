package io.roundwise.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.input.GraphReader;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.problems.mis.MisProblem;
import io.roundwise.internal.registry.Registry;
import io.roundwise.internal.results.Quality;
import io.roundwise.internal.results.Solution;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.mpc.Randomness;
import io.roundwise.suite.Overflows;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A run with a check takes the long way, through stored datasets, and is the reference. */
class OneJobTest {
  private static final long ROOMY = 1_000_000;
  private static final Randomness RANDOM = new Randomness(7);

  private record Ran(List<String> lines, BigDecimal value, Quality quality, String algorithm) {}

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private static long below(int bound, int line, int column) {
    return RANDOM.fork(column).below(bound, line);
  }

  /** Weights tie often, and names order otherwise than their numbers. */
  private static String graph(String prefix) {
    return lines(
        600,
        i ->
            "%s%d %s%d %d"
                .formatted(prefix, below(150, i, 0), prefix, below(150, i, 1), 1 + below(3, i, 2)));
  }

  private static String input(Problem<?, ?> problem) {
    return switch (problem.command()) {
      case "k-means", "k-center", "euclidean-mst" ->
          lines(300, i -> below(999, i, 0) + ".5 " + below(999, i, 1) + ".25");
      case "max-cover" ->
          lines(300, i -> lines(2 + i % 5, j -> "" + below(99, i, j)).strip().replace('\n', ' '));
      case "intervals" ->
          lines(300, i -> "%d %d %d".formatted(i, i + 1 + below(20, i, 0), 1 + below(9, i, 1)));
      case "sort", "top-k" -> lines(900, i -> "" + (Long.MAX_VALUE - below(500, i, 0)));
      default -> graph("");
    };
  }

  private static Ran run(
      TestCluster cluster, Problem<?, ?> problem, String text, String algorithm, boolean verify) {
    Knobs knobs = Knobs.DEFAULT.withK(problem.heading().options().contains(Knobs.K) ? 5 : 0);
    Solution solution =
        problem.solve(
            cluster.mpc(),
            List.of(cluster.file("input.txt", text)),
            ReadOptions.DETECT,
            new Problem.Order(algorithm, knobs, verify));
    return new Ran(
        cluster.lines(solution.answer().directory()).stream().sorted().toList(),
        solution.answer().value(),
        solution.quality(),
        solution.algorithm());
  }

  private static List<String> jobsOfTheSameAnswer(
      Problem<?, ?> problem, String text, String algorithm, long space) {
    Setup setup = Setup.withSpace(space).withTasks(1500, 2);
    TestCluster cluster = TestCluster.inProcess(setup);
    assertThat(run(cluster, problem, text, algorithm, /* verify= */ false))
        .isEqualTo(run(TestCluster.inProcess(setup), problem, text, algorithm, /* verify= */ true));
    Overflows.assertRare(cluster);
    return cluster.rounds();
  }

  static Stream<String> commands() {
    return Registry.problems().stream().map(Problem::command);
  }

  static Stream<String> graphCommands() {
    return commands()
        .filter(command -> Registry.named(command).domain().kind() instanceof GraphReader);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void whatFitsOneMachineTakesOneJob(String command) {
    Problem<?, ?> problem = Registry.named(command);

    assertThat(jobsOfTheSameAnswer(problem, input(problem), Auto.NAME, ROOMY))
        .containsExactly(problem.firstJob().alone().step());
  }

  /** The one job's method has a name that can be typed, and that run passes the check. */
  @ParameterizedTest
  @MethodSource("commands")
  void whatAutoReportsCanBeNamed(String command) {
    Problem<?, ?> problem = Registry.named(command);
    Setup setup = Setup.withSpace(ROOMY);
    String chosen =
        run(TestCluster.inProcess(setup), problem, input(problem), Auto.NAME, /* verify= */ false)
            .algorithm();

    assertThat(
            run(TestCluster.inProcess(setup), problem, input(problem), chosen, /* verify= */ true)
                .algorithm())
        .isEqualTo(chosen)
        .matches("[a-z-]+");
  }

  @ParameterizedTest
  @MethodSource("graphCommands")
  void namesTakeNoFurtherJob(String command) {
    assertThat(jobsOfTheSameAnswer(Registry.named(command), graph("v"), Auto.NAME, ROOMY))
        .hasSize(1);
  }

  /** The first lines are long, so the file looks as if it had few. */
  @Test
  void anInputThatOnlyLooksSmallIsReadAgainWithinSpace() {
    String text = lines(3000, i -> i + " ".repeat(i < 200 ? 200 : 1) + (i + 1));

    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(1000));
    Ran ran = run(cluster, MisProblem.MIS, text, Auto.NAME, /* verify= */ false);

    assertThat(cluster.loads().get(0).overflowed()).isTrue();
    assertThat(cluster.rounds()).startsWith("select greedily", "read edges");
    assertThat(ran.lines())
        .isEqualTo(
            run(
                    TestCluster.inProcess(Setup.withSpace(1000)),
                    MisProblem.MIS,
                    text,
                    Auto.NAME,
                    /* verify= */ true)
                .lines());
  }

  @Thorough
  @ParameterizedTest
  @CsvSource({
    "components, auto",
    "components, filtering",
    "components, contraction",
    "mst, auto",
    "mst, boruvka",
    "mis, auto",
    "mis, luby",
    "mis, greedy",
    "matching, luby",
    "vertex-cover, auto",
    "vertex-cover, maximal-matching",
    "weighted-matching, auto",
    "orient, auto",
    "k-core, auto",
    "color, auto",
    "color, arboricity",
    "sort, auto",
    "top-k, auto",
    "top-k, sample",
    "max-cover, rand-greedi"
  })
  void theLastJobOfALongerRunWritesTheAnswer(String command, String algorithm) {
    Problem<?, ?> problem = Registry.named(command);

    assertThat(jobsOfTheSameAnswer(problem, input(problem), algorithm, 600))
        .hasSizeGreaterThan(1)
        .doesNotContain("write answer");
  }
}
