package io.roundwise.internal.problems.color;

import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.RunByAuto;
import io.roundwise.suite.TestGraph;
import org.junit.jupiter.api.Test;

@Thorough
class GreedyColorTest extends ColorSuite implements RunByAuto {
  GreedyColorTest() {
    super("greedy");
  }

  @Override
  protected double palette(TestGraph graph) {
    return graph.degeneracy() + 1;
  }

  @Test
  void aGraphThatDoesNotFitIsRefused() {
    assertNamesASpaceThatWorks(TestGraph.random(1, 300, 400), 100);
  }
}
