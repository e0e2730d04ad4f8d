package io.roundwise.internal.problems.weighted;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.Run;
import io.roundwise.suite.TestGraph;
import org.junit.jupiter.api.Test;

class WeightClassMatchingTest extends WeightedMatchingSuite {
  WeightClassMatchingTest() {
    super("weight-classes");
  }

  @Override
  protected double ratio() {
    return 2 + knobs().epsilon();
  }

  @Thorough
  @Test
  void classesThinTheEdgesOutAndKeepMostOfGreedysWeight() {
    TestGraph graph = TestGraph.hubs(1, 2000, 50);
    Run run = solve(graph, Knobs.DEFAULT, 40_000);
    assertThat(run.series("keep matched", "records").get(0)).isBetween(2000L, 40_000L);
    assertThat(run.answer().value().doubleValue()).isGreaterThan(0.9 * greedy(graph));
  }

  /**
   * The middle edge of a path may win its class and then lose the merge, which frees the last edge.
   */
  @Test
  void anImprovementStepTakesWhatTheMergeLost() {
    TestGraph paths =
        TestGraph.generate(
            "paths", 600, i -> new TestGraph.Line(i + i / 3, i + i / 3 + 1, i % 3 == 0 ? 1.25 : 1));
    Run run = solve(paths, Knobs.DEFAULT, 4000);
    assertThat(run.series("find gains", "records").get(0)).isBetween(50L, 150L);
    assertThat(run.answer().value()).isEqualByComparingTo("450");
  }
}
