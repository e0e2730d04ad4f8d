package io.roundwise.primitives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roundwise.mpc.Index;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class NamedStepsTest {
  /** Each step adds its own number to the state, and signals under that number alone. */
  private static NamedSteps<Index, Index> and(NamedSteps<Index, Index> steps, long number) {
    return steps.step(
        "step " + number,
        (step, self, other, weight) -> NamedSteps.signalIf(other.value() == number),
        (step, self, degree, signal) -> new Index(self.value() + number));
  }

  @Test
  void eachCycleRepeatsSoManyTimesAndTheLastForEver() {
    NamedSteps<Index, Index> steps = NamedSteps.ofSignals();
    and(steps, 1).times(1);
    and(and(steps, 2), 3).times(2);
    VertexProgram<Index, Index> program = and(and(and(steps, 4), 5), 6).build();

    long[] expected = {1, 2, 3, 2, 3, 4, 5, 6, 4, 5, 6, 4};
    for (int step = 0; step < expected.length; step++) {
      Index own = new Index(expected[step]);
      assertThat(program.name(step)).isEqualTo("step " + own.value());
      assertThat(program.update(step, new Index(0), 1, null)).isEqualTo(own);
      assertThat(program.gather(step, own, own, 1)).isNotNull();
      assertThat(program.gather(step, own, new Index(0), 1)).isNull();
    }
  }

  @Test
  void aPauseWaitsForFewEdgesAndForTheEndOfATurn() {
    NamedSteps<Index, Index> steps = NamedSteps.ofSignals();
    and(steps, 1).times(4);
    Network.Until few = and(and(and(steps, 2), 3), 4).untilEdges(50);

    assertThat(LongStream.rangeClosed(1, 11).filter(taken -> few.holds(taken, 50)))
        .containsExactly(4L, 7L, 10L);
    assertThat(few.holds(7, 51)).isFalse();
  }

  @Test
  void aCycleNeedsAStep() {
    assertThatThrownBy(() -> NamedSteps.ofSignals().times(1)).hasMessageContaining("needs a step");
    assertThatThrownBy(() -> and(NamedSteps.ofSignals(), 1).times(2).build())
        .hasMessageContaining("a step that repeats");
  }
}
