package io.roundwise.internal.problems.components;

import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.RunByAuto;

@Thorough
class EliminationComponentsTest extends ComponentsSuite implements RunByAuto {
  EliminationComponentsTest() {
    super("elimination");
  }
}
