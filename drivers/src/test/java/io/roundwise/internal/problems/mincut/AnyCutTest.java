package io.roundwise.internal.problems.mincut;

import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.RunByAuto;

@Thorough
class AnyCutTest extends MinCutSuite implements RunByAuto {
  AnyCutTest() {
    super("exact-first");
  }
}
