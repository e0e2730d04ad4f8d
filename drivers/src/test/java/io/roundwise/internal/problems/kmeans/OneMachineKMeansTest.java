package io.roundwise.internal.problems.kmeans;

import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.RunByAuto;
import io.roundwise.suite.Table;

@Thorough
class OneMachineKMeansTest extends KMeansSuite implements RunByAuto {
  OneMachineKMeansTest() {
    super("restarts");
  }

  @Override
  long spaceFor(Table input, long wanted) {
    return 3L * input.rows().size();
  }
}
