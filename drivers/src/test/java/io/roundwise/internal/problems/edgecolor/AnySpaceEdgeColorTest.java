package io.roundwise.internal.problems.edgecolor;

import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.RunByAuto;

@Thorough
class AnySpaceEdgeColorTest extends EdgeColorSuite implements RunByAuto {
  AnySpaceEdgeColorTest() {
    super("fans-or-bids");
  }

  @Override
  protected double palette(int largestDegree) {
    return 2 * largestDegree - 1;
  }
}
