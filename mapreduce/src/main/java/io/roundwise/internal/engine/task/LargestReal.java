package io.roundwise.internal.engine.task;

import static com.google.common.base.Preconditions.checkArgument;

import io.roundwise.mpc.Total;
import java.math.BigDecimal;

/** A maximum of doubles. */
final class LargestReal implements Total, Tally {
  private final Runnable beforeReading;
  private double largest;

  LargestReal(Runnable beforeReading) {
    this.beforeReading = beforeReading;
  }

  @Override
  public void add(double term) {
    checkArgument(Double.isFinite(term), "a term is not finite");
    largest = Math.max(largest, term);
  }

  @Override
  public BigDecimal value() {
    beforeReading.run();
    return new BigDecimal(largest);
  }

  @Override
  public long[] state() {
    return new long[] {Double.doubleToLongBits(largest)};
  }

  @Override
  public void merge(long[] state) {
    add(Double.longBitsToDouble(state[0]));
  }
}
