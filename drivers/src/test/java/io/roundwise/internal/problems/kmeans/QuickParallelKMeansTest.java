package io.roundwise.internal.problems.kmeans;

import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.RunByAuto;

@Thorough
class QuickParallelKMeansTest extends KMeansSuite implements RunByAuto {
  QuickParallelKMeansTest() {
    super("quick-parallel");
  }
}
