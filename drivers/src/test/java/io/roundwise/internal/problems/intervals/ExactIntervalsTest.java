package io.roundwise.internal.problems.intervals;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.RunByAuto;
import io.roundwise.suite.Table;
import org.junit.jupiter.api.Test;

@Thorough
class ExactIntervalsTest extends IntervalsSuite implements RunByAuto {
  ExactIntervalsTest() {
    super("exact");
  }

  @Test
  void findsTheOptimum() {
    Table input = random(1, 300);
    assertThat(solve(input, 900).value()).isEqualTo(heaviest(input));
  }
}
