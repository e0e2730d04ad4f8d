package io.roundwise.internal.problems.core;

import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.RunByAuto;
import io.roundwise.suite.TestGraph;
import org.junit.jupiter.api.Test;

@Thorough
class SmallestLastCoreTest extends CoreSuite implements RunByAuto {
  SmallestLastCoreTest() {
    super("smallest-last");
  }

  @Override
  long spaceFor(TestGraph graph, long wanted) {
    return Math.max(wanted, Long.parseLong(tightSpace(graph)));
  }

  @Test
  void aGraphThatDoesNotFitIsRefused() {
    assertNamesASpaceThatWorks(TestGraph.random(1, 300, 400), 100);
  }
}
