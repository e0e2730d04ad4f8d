package io.roundwise.internal.problems.weighted;

import io.roundwise.mpc.RecordType;
import io.roundwise.suite.Twins;
import org.junit.jupiter.api.Test;

/** Round compression changes no state of these vertex programs. */
class PriceBargainingTest {
  @Test
  void bargaining() {
    Twins.assertSameStates(
        PriceBargaining.program(),
        RecordType.of(Price.class),
        v -> new Price(v.vertex(), (double) (v.vertex() % 5), v.degree()),
        8);
  }
}
