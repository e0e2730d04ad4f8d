package io.roundwise.internal.problems.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.mpc.InputException;
import io.roundwise.suite.Solved;
import io.roundwise.suite.TestGraph;
import java.util.List;
import org.junit.jupiter.api.Test;

class HopcroftKarpMatchingTest extends MatchingSuite {
  HopcroftKarpMatchingTest() {
    super("hopcroft-karp");
  }

  @Override
  protected double ratio() {
    return 1;
  }

  /** Keeps the edges between odd and even ids. */
  @Override
  protected TestGraph suited(TestGraph graph) {
    return new TestGraph(
        graph.name(), graph.lines().stream().filter(l -> ((l.u() ^ l.v()) & 1) == 1).toList());
  }

  @Test
  void aLongAugmentingPathNeedsNoDeepRecursion() {
    Solved answer = solve(TestGraph.cycle(60_000), 200_000).answer();
    assertThat(answer.bound()).isEqualByComparingTo(answer.value());
  }

  @Test
  void anOddCycleIsRefusedByOneOfItsEdgesWithTheUsersNames() {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(1000));
    List<InputFile> files = List.of(cluster.file("g", "a b\nb x\nx y\ny z\nz x\n"));
    Problem.Order order = new Problem.Order("hopcroft-karp", Knobs.DEFAULT, false);
    assertThatThrownBy(
            () -> MatchingProblem.MATCHING.solve(cluster.mpc(), files, ReadOptions.DETECT, order))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(
            "bipartite graph, but the edge between 'y' and 'z' lies on an odd cycle");
  }

  @Test
  void tooSmallASpaceNamesOneThatWorks() {
    assertNamesASpaceThatWorks(suited(TestGraph.random(1, 300, 5000)), 200);
  }
}
