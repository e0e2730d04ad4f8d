package io.roundwise.internal.problems.kcenter;

import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.RunByAuto;

@Thorough
class FarthestFirstTest extends KCenterSuite implements RunByAuto {
  FarthestFirstTest() {
    super("farthest-first");
  }
}
