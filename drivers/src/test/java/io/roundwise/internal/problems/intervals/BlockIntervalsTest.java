package io.roundwise.internal.problems.intervals;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.Table;
import org.junit.jupiter.api.Test;

class BlockIntervalsTest extends IntervalsSuite {
  BlockIntervalsTest() {
    super("blocks");
  }

  @Thorough
  @Test
  void recursesOnBlocksAndKeepsFewRows() {
    Table input = staircase(30_000);
    Answer answer = solve(input, Knobs.DEFAULT.withEpsilon(0.3), 3200);
    assertThat(answer.run().series("local rows", "rows"))
        .hasSizeGreaterThan(1)
        .allMatch(rows -> rows < 1000);
    assertThat(answer.value()).isGreaterThan(0.95 * 750_000);
  }
}
