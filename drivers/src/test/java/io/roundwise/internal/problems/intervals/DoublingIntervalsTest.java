package io.roundwise.internal.problems.intervals;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.Run;
import io.roundwise.suite.Table;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DoublingIntervalsTest extends IntervalsSuite {
  DoublingIntervalsTest() {
    super("doubling");
  }

  @Property(seed = "4", tries = 5)
  void theProofsConstantsKeepTheirPromise(@ForAll long seed) {
    Table input = random(seed, 500);
    assertThat(solve(input, Knobs.DEFAULT.withConstant("slack", 0.0), 20_000).value())
        .isGreaterThanOrEqualTo(0.9 * heaviest(input));
  }

  @Thorough
  @Test
  void aRowThatManyAskForIsCopiedToSeveralMachines() {
    Run run =
        solve(
                Table.of("touching", 3000, 0, i -> new double[] {i, i + 1, 1}),
                Knobs.DEFAULT.withEpsilon(0.9),
                800)
            .run();
    assertThat(run.ledger()).anyMatch(round -> round.name().equals("count keys"));
    assertThat(run.answer().value()).isEqualByComparingTo("3000");
  }
}
