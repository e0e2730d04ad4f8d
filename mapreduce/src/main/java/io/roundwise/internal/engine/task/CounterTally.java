package io.roundwise.internal.engine.task;

import static com.google.common.base.Preconditions.checkState;

import io.roundwise.mpc.Counter;
import java.util.function.BooleanSupplier;

/** A sum or a maximum. */
public final class CounterTally implements Counter, Tally {
  private final String name;
  private final boolean sums;
  private final BooleanSupplier isSettled;
  private long value;

  CounterTally(String name, boolean sums, BooleanSupplier isSettled) {
    this.name = name;
    this.sums = sums;
    this.isSettled = isSettled;
  }

  @Override
  public void add(long amount) {
    value = sums ? Math.addExact(value, amount) : Math.max(value, amount);
  }

  @Override
  public long value() {
    checkState(isSettled.getAsBoolean(), "the counter '%s' is read after its round", name);
    return value;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public long[] state() {
    return new long[] {value};
  }

  @Override
  public void merge(long[] state) {
    add(state[0]);
  }
}
