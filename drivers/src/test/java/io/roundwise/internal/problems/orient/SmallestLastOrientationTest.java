package io.roundwise.internal.problems.orient;

import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.RunByAuto;
import io.roundwise.suite.TestGraph;
import org.junit.jupiter.api.Test;

@Thorough
class SmallestLastOrientationTest extends OrientSuite implements RunByAuto {
  SmallestLastOrientationTest() {
    super("smallest-last");
  }

  @Test
  void aGraphThatDoesNotFitIsRefused() {
    assertNamesASpaceThatWorks(TestGraph.random(1, 300, 400), 100);
  }
}
