package io.roundwise.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.problems.kmeans.ClusteringDomain;
import io.roundwise.internal.results.Solution;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.mpc.Space;
import io.roundwise.mpc.SpaceException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every algorithm on points, sets or intervals must do. A problem's suite adds its checks. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class TableSuite implements AlgorithmTests {
  private static final long ROOMY = 1_000_000;
  private static final Pattern WOULD_DO = Pattern.compile("--space (\\d+) would do");

  private final Problem<?, ?> problem;
  private final String algorithm;

  /** An answer's lines as numbers, its centres if it has any, and the run that found it. */
  public record Answer(List<double[]> rows, List<double[]> centres, double value, Run run) {}

  protected TableSuite(Problem<?, ?> problem, String algorithm) {
    this.problem = problem;
    this.algorithm = algorithm;
  }

  protected abstract Table random(long seed, int size);

  protected abstract List<Table> awkward();

  /** Checks that the answer is valid, has the value that it claims, and is near an oracle's. */
  protected abstract void check(Table input, Answer answer);

  /** Holds the answer on a dozen rows to its guarantee, against the optimum by brute force. */
  protected abstract void compareWithOptimum(Table input, Answer answer);

  protected Knobs knobs() {
    return Knobs.DEFAULT;
  }

  @Override
  public final String covers() {
    return problem.command() + " " + algorithm;
  }

  protected final Answer solve(Table input, long space) {
    return solve(input, knobs(), space);
  }

  protected final Answer solve(Table input, Knobs knobs, long space) {
    return solve(input, knobs, TestCluster.inProcess(Setup.withSpace(space)), /* verify= */ false);
  }

  private Answer solve(Table input, Setup setup) {
    return solve(input, knobs(), TestCluster.inProcess(setup), /* verify= */ false);
  }

  private Answer solve(Table input, Knobs knobs, TestCluster cluster, boolean verify) {
    Problem.Order order =
        new Problem.Order(
            algorithm,
            problem.heading().options().contains(Knobs.K) ? knobs.withK(input.k()) : knobs,
            verify);
    Solution solution =
        problem.solve(
            cluster.mpc(),
            List.of(cluster.file("input.txt", input.text())),
            ReadOptions.DETECT,
            order);
    String directory = solution.answer().directory();
    List<String> lines = cluster.lines(directory, "part-");
    List<String> centres = cluster.lines(directory, ClusteringDomain.CENTRES_FILE);
    Solved solved =
        new Solved(
            Stream.concat(lines.stream().sorted(), centres.stream()).toList(),
            solution.answer().value(),
            solution.quality() == null ? null : solution.quality().bound());
    Answer answer =
        new Answer(
            numbers(lines),
            numbers(centres),
            solved.value().doubleValue(),
            new Run(solved, cluster.loads(), cluster.mpc().notes()));
    check(input, answer);
    Overflows.assertFewAmongTrials(cluster);
    assertThat(cluster.loads())
        .allMatch(entry -> entry.totalWords() <= entry.machines() * entry.maxWords());
    return answer;
  }

  private static List<double[]> numbers(List<String> lines) {
    return lines.stream()
        .map(
            line ->
                Splitter.on('\t').splitToStream(line).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private record Tight(Setup setup, Answer answer) {}

  /** Solves at S = 100, or else at the S that the refusal of 100 names, which must then work. */
  private Tight solveTightly(Table input, long seed) {
    Setup setup = Setup.withSpace(Space.FLOOR).withSeed(seed);
    try {
      return new Tight(setup, solve(input, setup));
    } catch (SpaceException e) {
      Matcher named = WOULD_DO.matcher(e.getMessage());
      assertThat(named.find()).as(e.getMessage()).isTrue();
      setup = Setup.withSpace(named.group(1)).withSeed(seed);
      return new Tight(setup, solve(input, setup));
    }
  }

  @ParameterizedTest
  @MethodSource("awkward")
  public void solvesAwkwardInputs(Table input) {
    Setup tight = solveTightly(input, 1).setup();
    if (Thorough.IS_ON) {
      solve(input, tight.withTasks(1000, 3));
      solve(input, ROOMY);
    }
  }

  @Property(seed = "1", tries = 12)
  public void solvesRandomInputsAlikeUnderAnyTasks(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 600) int size,
      @ForAll @IntRange(min = 500, max = 20_000) int splitBytes,
      @ForAll @IntRange(min = 1, max = 5) int reduceTasks) {
    Table input = random(seed, size);
    Tight whole = solveTightly(input, seed);
    Answer split = solve(input, whole.setup().withTasks(splitBytes, reduceTasks));
    assertThat(split.run().answer()).isEqualTo(whole.answer().run().answer());
  }

  @Property(seed = "2", tries = 40)
  public void keepsItsGuaranteeAgainstBruteForce(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int size) {
    Table input = random(seed, size);
    compareWithOptimum(input, solveTightly(input, 1).answer());
  }

  @Test
  public void realJobsGiveTheSameAnswerAndLedger(@TempDir Path directory) {
    assumeFalse(this instanceof RunByAuto);
    Table input = random(3, 50);
    Setup setup = solveTightly(input, 1).setup().withTasks(4000, 2);
    Run expected = solve(input, setup).run();
    assumeTrue(Thorough.IS_ON || expected.ledger().size() <= FEW_REAL_JOBS);
    assertThat(
            solve(input, knobs(), TestCluster.onHadoop(setup, directory), /* verify= */ false)
                .run())
        .isEqualTo(expected);
  }

  @Property(seed = "3", tries = 5)
  public void itsAnswersPassTheProblemsOwnCheck(@ForAll long seed) {
    Table input = random(seed, 200);
    TestCluster cluster = TestCluster.inProcess(solveTightly(input, 1).setup());
    assertThat(solve(input, knobs(), cluster, /* verify= */ true).run().notes())
        .anyMatch(note -> note.startsWith("Proved"));
  }
}
