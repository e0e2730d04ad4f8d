package io.roundwise.internal.problems.mincut;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.Run;
import org.junit.jupiter.api.Test;

class OutContractionCutTest extends MinCutSuite {
  OutContractionCutTest() {
    super("out-contraction");
  }

  @Override
  protected Knobs knobs() {
    return Knobs.DEFAULT.withConstant("failure", 0.001);
  }

  @Thorough
  @Test
  void manyCopiesShareAJobAndContractToAFewVertices() {
    Run run = solve(planted(1, 150, 0.9, 90), 6000);
    assertThat(run.ledger())
        .anyMatch(round -> round.name().equals("contract out edges") && round.machines() > 100);
    assertThat(run.series("contract out edges", "most vertices"))
        .allMatch(left -> left < 10)
        .contains(2L);
    assertThat(run.notes()).anyMatch(note -> note.endsWith("is at most 0.1%."));
  }
}
