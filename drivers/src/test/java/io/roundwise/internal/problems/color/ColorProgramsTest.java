package io.roundwise.internal.problems.color;

import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.suite.Twins;
import org.junit.jupiter.api.Test;

/** Round compression changes no state of these vertex programs. */
class ColorProgramsTest {
  private static final Randomness RANDOM = new Randomness(1);

  @Test
  void yieldingToHigherLayers() {
    Twins.assertSameStates(
        new YieldToHigher(RANDOM).program(),
        RecordType.of(Painter.class),
        v -> Painter.start(v.vertex(), v.vertex() % 7, 0),
        12);
  }

  @Test
  void waitingForEarlierNeighbours() {
    Twins.assertSameStates(
        TreeColor.waitThenPick(RANDOM),
        RecordType.of(Painter.class),
        v -> Painter.start(v.vertex(), v.vertex(), 0),
        12);
  }
}
