package io.roundwise.internal.spec.checks;

import io.roundwise.mpc.RecordType;
import java.io.Serializable;

/** One counter-example, which {@link Flaws} puts into words. */
public record Flaw(long kind, double weight, long a, long b) {
  public static final RecordType<Flaw> TYPE = RecordType.of(Flaw.class);

  /** Makes the flaws that one sentence tells of. */
  public record Kind(long number) implements Serializable {
    public Flaw at(long a) {
      return at(a, a);
    }

    public Flaw at(long a, long b) {
      return weighing(0, a, b);
    }

    public Flaw weighing(double weight, long a, long b) {
      return new Flaw(number, weight, a, b);
    }
  }
}
