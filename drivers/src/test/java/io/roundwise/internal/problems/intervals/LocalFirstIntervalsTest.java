package io.roundwise.internal.problems.intervals;

import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.RunByAuto;

@Thorough
class LocalFirstIntervalsTest extends IntervalsSuite implements RunByAuto {
  LocalFirstIntervalsTest() {
    super("local-first");
  }
}
