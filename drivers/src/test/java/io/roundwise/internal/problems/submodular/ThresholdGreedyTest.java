package io.roundwise.internal.problems.submodular;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.Run;
import io.roundwise.suite.Table;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThresholdGreedyTest extends MaxCoverSuite {
  ThresholdGreedyTest() {
    super("threshold", 0.53);
  }

  @Thorough
  @Test
  void guessesShareTheirRoundsWhileTheOpenOffersExceedAMachine() {
    Table disjoint =
        Table.of(
            "disjoint",
            4000,
            20,
            i ->
                IntStream.range(0, i % 500 == 0 ? 20 : 8)
                    .mapToDouble(item -> 20 * i + item)
                    .toArray());

    Run run = solve(disjoint, 6000).run();

    assertThat(run.series("filter offers", "offers for later")).hasSizeGreaterThan(2);
    assertThat(run.series("extend solutions", "guesses")).allMatch(guesses -> guesses > 4);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 3000})
  void phasesEndOnceNothingCanChange(int sets) {
    Table giants =
        Table.of(
            "three giants, and specks",
            sets,
            5,
            i ->
                IntStream.range(0, i < 3 ? 30 + 5 * i : 1)
                    .mapToDouble(item -> 100 * i + item)
                    .toArray());

    assertThat(solve(giants, Knobs.DEFAULT.withEpsilon(0.01), 8000).run().ledger())
        .hasSizeLessThan(15);
  }
}
