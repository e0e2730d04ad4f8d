package io.roundwise.internal.problems.euclidean;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.suite.Table;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SolveAndSketchTest extends EuclideanMstSuite {
  SolveAndSketchTest() {
    super("solve-and-sketch");
  }

  @Thorough
  @Test
  void netsShrinkThePointsAndTheTreeStaysShort() {
    Random random = new Random(1);
    Table input = Table.of("uniform", 3000, 1, i -> random.doubles(2).toArray());
    Answer answer = solve(input, Knobs.DEFAULT.withEpsilon(0.35), 2700);
    assertThat(answer.run().series("solve cells", "largest net"))
        .hasSizeGreaterThan(1)
        .allMatch(net -> net <= 81);
    assertThat(answer.value()).isLessThan(1.15 * shortest(input));
  }
}
