package io.roundwise.internal.problems.mincut;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.Run;
import io.roundwise.suite.TestGraph;
import org.junit.jupiter.api.Test;

class SamplingCutTest extends MinCutSuite {
  SamplingCutTest() {
    super("sampling");
  }

  @Override
  protected String tightSpace(TestGraph graph) {
    return "200n";
  }

  @Override
  protected Knobs knobs() {
    return Knobs.DEFAULT.withEpsilon(0.2);
  }

  @Override
  protected double ratio() {
    return 1.2;
  }

  @Thorough
  @Test
  void samplesFindACutThatNoCertificateOfThisSpaceHolds() {
    Run run = solve(planted(1, 150, 0.9, 60), 60_000);
    assertThat(run.answer().value()).isEqualByComparingTo("60");
    assertThat(run.answer().bound()).isNull();
    assertThat(run.series("cut each", "cuts").get(0)).as("guesses in one job").isGreaterThan(4);
    assertThat(run.notes()).anyMatch(note -> note.endsWith("is at most 1%."));
  }
}
