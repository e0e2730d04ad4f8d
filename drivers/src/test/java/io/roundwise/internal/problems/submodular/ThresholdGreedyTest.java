package io.roundwise.internal.problems.submodular;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.suite.Run;
import io.roundwise.suite.Table;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThresholdGreedyTest extends MaxCoverSuite {
  ThresholdGreedyTest() {
    super("threshold", 0.43);
  }

  @Test
  void guessesShareTheirRounds() {
    Table nested =
        Table.of(
            "nested", 600, 20, i -> IntStream.rangeClosed(0, i % 30).asDoubleStream().toArray());
    Run run = solve(nested, 6000).run();
    assertThat(run.series("extend solutions", "guesses"))
        .hasSize(5)
        .allMatch(guesses -> guesses > 4);
    assertThat(run.series("filter offers", "offers left")).hasSize(5);
  }
}
