package io.roundwise.internal.problems.weighted;

import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.RunByAuto;

@Thorough
class LocallyHeaviestMatchingTest extends WeightedMatchingSuite implements RunByAuto {
  LocallyHeaviestMatchingTest() {
    super("locally-heaviest");
  }

  @Override
  protected double ratio() {
    return 2 + 1 / 64.0;
  }
}
