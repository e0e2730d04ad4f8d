package io.roundwise.internal.problems.submodular;

import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.RunByAuto;

@Thorough
class GreedyTest extends MaxCoverSuite implements RunByAuto {
  GreedyTest() {
    super("greedy", 0.63);
  }

  @Override
  long spaceForManySets() {
    return 40_000;
  }
}
