package io.roundwise.internal.engine.task;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import io.roundwise.mpc.Total;
import java.math.BigDecimal;
import java.util.function.BooleanSupplier;

/** A maximum of doubles. */
final class LargestReal implements Total, Tally {
  private final String name;
  private final BooleanSupplier isSettled;
  private double largest;

  LargestReal(String name, BooleanSupplier isSettled) {
    this.name = name;
    this.isSettled = isSettled;
  }

  @Override
  public void add(double term) {
    checkArgument(Double.isFinite(term), "a term is not finite");
    largest = Math.max(largest, term);
  }

  @Override
  public BigDecimal value() {
    checkState(isSettled.getAsBoolean(), "the maximum '%s' is read after its round", name);
    return new BigDecimal(largest);
  }

  @Override
  public String name() {
    return name;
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
