package io.roundwise.internal.problems.mst;

import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.RunByAuto;

@Thorough
class EliminationMstTest extends MstSuite implements RunByAuto {
  EliminationMstTest() {
    super("elimination");
  }
}
