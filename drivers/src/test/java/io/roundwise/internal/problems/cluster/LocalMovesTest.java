package io.roundwise.internal.problems.cluster;

import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.RunByAuto;

@Thorough
class LocalMovesTest extends ClusterSuite implements RunByAuto {
  LocalMovesTest() {
    super("local-moves");
  }
}
