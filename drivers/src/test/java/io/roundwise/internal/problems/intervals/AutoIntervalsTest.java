package io.roundwise.internal.problems.intervals;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.Table;
import org.junit.jupiter.api.Test;

class AutoIntervalsTest extends IntervalsSuite {
  AutoIntervalsTest() {
    super("auto");
  }

  @Test
  void shortIntervalsNeedNoTables() {
    Answer answer =
        solve(
            Table.of("short", 3000, 0, i -> new double[] {i, i + 2.5, 1 + i % 7}),
            Knobs.DEFAULT.withEpsilon(0.05),
            2000);
    assertThat(answer.run().ledger()).noneMatch(round -> round.name().equals("local rows"));
    assertThat(answer.value()).isGreaterThan(0.95 * answer.run().answer().bound().doubleValue());
  }

  @Test
  void heavyCrossingIntervalsAreFoundByBlocks() {
    Answer answer = solve(staircase(2000), 500);
    assertThat(answer.run().ledger()).anyMatch(round -> round.name().equals("local rows"));
    assertThat(answer.run().series("fill hops", "chosen")).hasSizeGreaterThan(1);
    assertThat(answer.rows()).filteredOn(row -> row[2] == 1000).hasSizeGreaterThan(47);
  }

  @Thorough
  @Test
  void aFewLongHeavyIntervalsDoNotHideManyLightOnes() {
    Table input =
        Table.of(
            "light under heavy",
            3075,
            0,
            i ->
                i < 3000
                    ? new double[] {i, i + 80, 1}
                    : new double[] {40 * (i - 3000) + 0.5, 100_000 + i, 10});

    assertThat(solve(input, 1400).value()).isGreaterThanOrEqualTo(0.9 * heaviest(input));
  }

  /** Six classes over the whole range of these weights could not tell 150 from 299. */
  @Test
  void theLeastSpaceStillFindsTheHeaviestOfNestedIntervals() {
    assertThat(solve(Table.of("nested", 300, 0, i -> new double[] {-i, i, i + 0.5}), 200).value())
        .isEqualTo(299.5);
  }
}
