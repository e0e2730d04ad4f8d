package io.roundwise.internal.problems.core;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.ProblemSuite;
import io.roundwise.suite.Run;
import io.roundwise.suite.Solved;
import io.roundwise.suite.TestGraph;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jgrapht.alg.scoring.Coreness;
import org.junit.jupiter.api.Test;

/** The suite of every method for cores. JGraphT gives the core numbers. */
abstract class CoreSuite extends ProblemSuite {
  private final String algorithm;

  CoreSuite(String algorithm) {
    super(CoreProblem.CORE_NUMBERS, algorithm);
    this.algorithm = algorithm;
  }

  static Map<Long, Integer> coreNumbers(TestGraph graph) {
    return graph.lines().isEmpty() ? Map.of() : new Coreness<>(graph.oracle()).getScores();
  }

  @Override
  protected final void check(TestGraph graph, Solved answer) {
    assertThat(
            answer.rows().stream()
                .collect(
                    Collectors.toMap(
                        row -> Long.valueOf(row.get(0)), row -> Integer.valueOf(row.get(1)))))
        .isEqualTo(coreNumbers(graph));
    assertThat(answer.value().intValueExact()).isEqualTo(graph.degeneracy());
  }

  /** Returns the S for a test that would take any. */
  long spaceFor(TestGraph graph, long wanted) {
    return wanted;
  }

  /** Finds the k-core, and checks it. */
  final Run core(TestGraph graph, int k, long space, boolean verify) {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(space));
    Knobs knobs = Knobs.DEFAULT.withK(k);
    Solved answer =
        Solved.by(
            CoreProblem.CORE_NUMBERS.chosenBy(knobs),
            new Problem.Order(algorithm, knobs, verify),
            graph,
            cluster);
    assertThat(answer.vertices())
        .isEqualTo(Maps.filterValues(coreNumbers(graph), number -> number >= k).keySet());
    return new Run(answer, cluster.loads(), cluster.mpc().notes());
  }

  @Property(seed = "3", tries = 25)
  void findsTheKCoreAtAnySpace(
      @ForAll long seed,
      @ForAll @IntRange(max = 900) int edges,
      @ForAll @IntRange(min = 1, max = 6) int k,
      @ForAll @IntRange(min = 100, max = 3000) int space) {
    TestGraph graph = TestGraph.random(seed, 200, edges).withHub(edges / 8);
    core(graph, k, spaceFor(graph, space), /* verify= */ seed % 2 == 0);
  }

  @Thorough
  @Test
  void findsTheCoreNumbersAroundHubsAboveS() {
    TestGraph graph = TestGraph.hubs(1, 3000, 6);
    assertThat(solve(graph, spaceFor(graph, 1000)).answer().value().intValue()).isGreaterThan(4);
  }
}
