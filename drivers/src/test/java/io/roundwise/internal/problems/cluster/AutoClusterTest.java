package io.roundwise.internal.problems.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.results.Solution;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.Solved;
import io.roundwise.suite.TestGraph;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AutoClusterTest extends ClusterSuite {
  AutoClusterTest() {
    super("auto");
  }

  private static long byPivot(TestGraph graph, Setup setup) {
    return Solved.by(
            ClusterProblem.CLUSTER,
            new Problem.Order("pivot", Knobs.DEFAULT, /* verify= */ false),
            graph,
            TestCluster.inProcess(setup))
        .value()
        .longValueExact();
  }

  /** On these, vertices that move at once often get in each other's way. */
  @Property(seed = "7", tries = 25)
  void isNeverWorseThanPivot(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 30) int vertices, @ForAll boolean roomy) {
    TestGraph graph = TestGraph.random(seed, vertices, 60 + 3 * vertices);
    Setup setup = Setup.withSpace(roomy ? 100_000 : 100).withSeed(seed);

    assertThat(solve(graph, TestCluster.inProcess(setup)).value().longValueExact())
        .isLessThanOrEqualTo(byPivot(graph, setup));
  }

  @Thorough
  @ParameterizedTest
  @ValueSource(longs = {100, 3000, 100_000})
  void movesMendCliquesWithMissingEdges(long space) {
    TestGraph graph = TestGraph.cliques(20, 25).thinned(0.8);

    assertThat(solve(graph, space).answer().value().longValueExact())
        .isLessThan(byPivot(graph, Setup.withSpace(space)) * 8 / 10);
  }

  /** On a path of three no move gains, so the two agree only if they take the same order. */
  @ParameterizedTest
  @CsvSource({"2000, 1", "8000, 5", "100000, 1"})
  void startsFromTheClustersOfPivotWhenVerticesAreNames(long space, int copies) {
    String paths =
        IntStream.range(0, 900)
            .mapToObj(i -> "a%d b%d\nb%d c%d\n".formatted(i, i, i, i).repeat(copies))
            .collect(Collectors.joining());

    assertThat(lines("auto", paths, space)).isEqualTo(lines("pivot", paths, space));
  }

  private static Set<String> lines(String algorithm, String text, long space) {
    TestCluster on = TestCluster.inProcess(Setup.withSpace(space));
    Solution solution =
        ClusterProblem.CLUSTER.solve(
            on.mpc(),
            List.of(on.file("paths.txt", text)),
            ReadOptions.DETECT,
            new Problem.Order(algorithm, Knobs.DEFAULT, /* verify= */ false));
    assertThat(solution.answer().sizes().get(0).largest().get(0).label()).matches("a\\d+");
    return Set.copyOf(on.lines(solution.answer().directory()));
  }
}
