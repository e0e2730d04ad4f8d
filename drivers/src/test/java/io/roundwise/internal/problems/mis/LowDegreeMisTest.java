package io.roundwise.internal.problems.mis;

import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.RunByAuto;

@Thorough
class LowDegreeMisTest extends MisSuite implements RunByAuto {
  LowDegreeMisTest() {
    super("low-degree");
  }
}
