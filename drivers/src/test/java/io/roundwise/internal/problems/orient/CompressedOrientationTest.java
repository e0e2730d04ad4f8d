package io.roundwise.internal.problems.orient;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.TestGraph;
import org.junit.jupiter.api.Test;

class CompressedOrientationTest extends OrientSuite {
  CompressedOrientationTest() {
    super("compressed-peeling");
  }

  @Thorough
  @Test
  void itFindsWhatPeelingFindsInFewerJobs() {
    assertThat(jobsSavedOver("peeling", TestGraph.ternaryTree(8), 5000)).isGreaterThanOrEqualTo(4);
  }

  @Test
  void theConstantLimitsTheLayersOfAJob() {
    Knobs two = Knobs.DEFAULT.withConstant("layers", 2.0);

    assertThat(solve(TestGraph.ternaryTree(7), two, 5000).steps()).containsExactly(1L, 2L, 2L, 2L);
  }
}
