package io.roundwise.internal.problems.cover;

import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.RunByAuto;

@Thorough
class LowDegreeCoverTest extends CoverSuite implements RunByAuto {
  LowDegreeCoverTest() {
    super("low-degree");
  }
}
