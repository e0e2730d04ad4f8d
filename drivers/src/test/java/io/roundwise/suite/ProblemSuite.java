package io.roundwise.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.mpc.LedgerEntry;
import io.roundwise.mpc.Space;
import io.roundwise.mpc.SpaceException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every algorithm of every graph problem must do. A problem's suite adds its own check. */
public abstract class ProblemSuite implements AlgorithmTests {
  private static final long ROOMY = 1_000_000;

  private final Problem<?, ?> problem;
  private final String algorithm;

  protected ProblemSuite(Problem<?, ?> problem, String algorithm) {
    this.problem = problem;
    this.algorithm = algorithm;
  }

  /** Compares an answer with the oracle. */
  protected abstract void check(TestGraph graph, Solved answer);

  /** Returns just the S that the algorithm states. One whose formula is cautious may give less. */
  protected String tightSpace(TestGraph graph) {
    String formula = StatedSpace.formula(problem, algorithm);
    return StatedSpace.isAnOption(formula)
        ? formula
        : Long.toString(StatedSpace.words(formula, name -> variable(name, graph)));
  }

  protected double variable(String name, TestGraph graph) {
    return name.equals("m") ? graph.oracle().edgeSet().size() : graph.oracle().vertexSet().size();
  }

  protected Knobs knobs() {
    return Knobs.DEFAULT;
  }

  /** Turns one of the suite's graphs into one of the kind that the algorithm takes. */
  protected TestGraph suited(TestGraph graph) {
    return graph;
  }

  protected final Problem.Order order() {
    return new Problem.Order(algorithm, knobs(), /* verify= */ false);
  }

  protected final boolean isMaximal() {
    return problem.algorithms().stream()
        .filter(each -> each.name().equals(algorithm))
        .allMatch(each -> each.about().maximal());
  }

  @Override
  public final String covers() {
    return problem.command() + " " + algorithm;
  }

  /** Solves and checks, and returns the answer. */
  protected final Solved solve(TestGraph graph, TestCluster cluster) {
    return solve(graph, knobs(), cluster);
  }

  protected final Run solve(TestGraph graph, long space) {
    return solve(graph, knobs(), space);
  }

  protected final Run solve(TestGraph graph, Knobs knobs, long space) {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(space));
    return new Run(solve(graph, knobs, cluster), cluster.loads(), cluster.mpc().notes());
  }

  private Solved solve(TestGraph graph, Knobs knobs, TestCluster cluster) {
    Solved answer =
        Solved.by(
            problem, new Problem.Order(algorithm, knobs, /* verify= */ false), graph, cluster);
    check(graph, answer);
    if (algorithm.equals(Auto.NAME) || this instanceof RunByAuto) {
      Overflows.assertFewAmongTrials(cluster);
    } else {
      Overflows.assertRare(cluster);
    }
    assertThat(cluster.loads())
        .allMatch(entry -> entry.totalWords() <= entry.machines() * entry.maxWords());
    return answer;
  }

  /** Returns a count of the ledger, from every job of a name that has it. */
  protected static List<Long> series(TestCluster cluster, String round, String count) {
    return new Run(null, cluster.loads(), List.of()).series(round, count);
  }

  static List<TestGraph> awkwardGraphs() {
    return TestGraph.awkward().stream()
        .filter(graph -> Thorough.IS_ON || graph.lines().size() < 200)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("awkwardGraphs")
  public void solvesAwkwardGraphs(TestGraph awkward) {
    TestGraph graph = suited(awkward);
    if (Thorough.IS_ON) {
      solve(graph, TestCluster.inProcess(Setup.withSpace(ROOMY)));
    }
    solve(graph, TestCluster.inProcess(Setup.withSpace(tightSpace(graph)).withTasks(2000, 3)));
  }

  /** An event log: a few edges, each on many lines, at an S far below the lines. */
  @Thorough
  @Test
  public void repeatsCostFewJobs() {
    TestGraph once = suited(TestGraph.random(5, 60, 150));
    TestGraph log =
        TestGraph.generate(
            "log",
            200 * once.lines().size(),
            i -> once.lines().get((int) (i % once.lines().size())));
    long space =
        Math.max(1000, Space.parse(tightSpace(once)).words(once.oracle().vertexSet().size()));

    assertThat(solve(log, space).ledger().size())
        .isLessThanOrEqualTo(2 * solve(once, space).ledger().size() + 8);
  }

  @Property(seed = "1", tries = 15)
  public void solvesRandomGraphsAlikeUnderAnyLineOrderAndTasks(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 150) int vertices,
      @ForAll @IntRange(max = 2000) int edges,
      @ForAll @IntRange(min = 1000, max = 50_000) int splitBytes,
      @ForAll @IntRange(min = 1, max = 5) int reduceTasks) {
    TestGraph graph = suited(TestGraph.random(seed, vertices, edges));
    Setup setup = Setup.withSpace(tightSpace(graph)).withSeed(seed);
    TestCluster otherTasks = TestCluster.inProcess(setup.withTasks(splitBytes, reduceTasks));

    assertThat(solve(graph.reordered(seed), otherTasks))
        .isEqualTo(solve(graph, TestCluster.inProcess(setup)));
  }

  /** A real job takes a tenth of a second, so the graph is small, and S and ε are generous. */
  @Test
  public void realJobsGiveTheSameAnswerAndLedger(@TempDir Path directory) {
    assumeFalse(this instanceof RunByAuto);
    TestGraph graph = suited(TestGraph.random(3, 36, 75));
    long tight = Space.parse(tightSpace(graph)).words(graph.oracle().vertexSet().size());
    Setup setup =
        Setup.withSpace(algorithm.equals(Auto.NAME) || tight > Space.FLOOR ? tight : 400)
            .withTasks(4000, 2);
    Problem.Order quick =
        new Problem.Order(algorithm, Knobs.DEFAULT.withEpsilon(0.9), /* verify= */ false);
    TestCluster inProcess = TestCluster.inProcess(setup);
    Solved expected = Solved.by(problem, quick, graph, inProcess);
    assumeTrue(Thorough.IS_ON || inProcess.rounds().size() <= FEW_REAL_JOBS);
    TestCluster hadoop = TestCluster.onHadoop(setup, directory);

    assertThat(Solved.by(problem, quick, graph, hadoop)).isEqualTo(expected);
    assertThat(hadoop.loads()).isEqualTo(inProcess.loads());
  }

  @Test
  public void aRunThatFailsLateResumesToTheSameAnswerAndLedger() {
    TestGraph graph = suited(TestGraph.grid(14).thinned(0.8));
    Setup setup =
        Setup.withSpace(
            Math.max(500, Space.parse(tightSpace(graph)).words(graph.oracle().vertexSet().size())));
    TestCluster whole = TestCluster.inProcess(setup);
    Solved expected = solve(graph, whole);
    TestCluster failing = TestCluster.failingAt((2 * whole.rounds().size() + 2) / 3, setup);
    assertThat(catchThrowable(() -> solve(graph, failing)))
        .hasMessageContaining("a planted failure");

    TestCluster resumed = failing.resumed(setup);

    assertThat(solve(graph, resumed)).isEqualTo(expected);
    // The answer's lines are not journalled, so a last job may write them again.
    assertThat(resumed.loads())
        .startsWith(whole.loads().toArray(LedgerEntry[]::new))
        .hasSizeLessThanOrEqualTo(whole.loads().size() + 1);
  }

  @Property(seed = "2", tries = 5)
  public void itsAnswersPassTheProblemsOwnCheck(@ForAll long seed) {
    TestGraph graph = suited(TestGraph.random(seed, 150, 400));
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(tightSpace(graph)).withSeed(seed));
    List<InputFile> files = List.of(cluster.file("g", graph.text()));
    problem.solve(
        cluster.mpc(),
        files,
        ReadOptions.DETECT,
        new Problem.Order(algorithm, knobs(), /* verify= */ true));

    assertThat(cluster.mpc().notes()).anyMatch(note -> note.startsWith("Proved"));
  }

  /** Checks that the plain twin finds the same answer, and returns how many more jobs it takes. */
  protected final int jobsSavedOver(String twin, TestGraph graph, long space) {
    Run own = solve(graph, space);
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(space));
    assertThat(
            Solved.by(
                problem, new Problem.Order(twin, knobs(), /* verify= */ false), graph, cluster))
        .isEqualTo(own.answer());
    return cluster.rounds().size() - own.ledger().size();
  }

  protected final void assertThatTheSeedDoesNotMatter(TestGraph graph) {
    assertThat(solve(graph, TestCluster.inProcess(Setup.withSpace(tightSpace(graph)).withSeed(2))))
        .isEqualTo(solve(graph, TestCluster.inProcess(Setup.withSpace(tightSpace(graph)))));
  }

  /** Checks that the S is refused, and that the S which the refusal names then works. */
  protected final void assertNamesASpaceThatWorks(TestGraph graph, long tooSmall) {
    Throwable refusal =
        catchThrowable(() -> solve(graph, TestCluster.inProcess(Setup.withSpace(tooSmall))));
    assertThat(refusal).isInstanceOf(SpaceException.class);
    Matcher named = Pattern.compile("--space (\\d+) would do").matcher(refusal.getMessage());
    assertThat(named.find()).as(refusal.getMessage()).isTrue();
    solve(graph, TestCluster.inProcess(Setup.withSpace(named.group(1))));
  }
}
