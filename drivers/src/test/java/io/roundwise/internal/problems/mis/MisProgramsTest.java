package io.roundwise.internal.problems.mis;

import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.suite.Twins;
import org.junit.jupiter.api.Test;

/** Round compression changes no state of these vertex programs. */
class MisProgramsTest {
  private static final Randomness RANDOM = new Randomness(1);

  @Test
  void lowDegreesFirst() {
    Twins.assertSameStates(
        LowDegreeMis.phase(RANDOM).build(),
        RecordType.of(Candidate.class),
        v -> new Candidate(v.vertex(), Candidate.OPEN, v.degree()),
        12);
  }

  @Test
  void selectingDownTheLayers() {
    Twins.assertSameStates(
        new SelectVertices(0.5, RANDOM).program(),
        RecordType.of(Candidate.class),
        v -> new Candidate(v.vertex(), Candidate.OPEN, v.vertex() % 7),
        12);
  }
}
