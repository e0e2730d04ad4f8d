package io.roundwise.internal.problems.matching;

import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.RunByAuto;

@Thorough
class LowDegreeMatchingTest extends MatchingSuite implements RunByAuto {
  LowDegreeMatchingTest() {
    super("low-degree");
  }
}
