package io.roundwise.internal.engine.task;

import io.roundwise.mpc.Counter;

/** A sum or a maximum. */
final class CounterTally implements Counter, Tally {
  private final boolean sums;
  private final Runnable beforeReading;
  private long value;

  CounterTally(boolean sums, Runnable beforeReading) {
    this.sums = sums;
    this.beforeReading = beforeReading;
  }

  @Override
  public void add(long amount) {
    value = sums ? Math.addExact(value, amount) : Math.max(value, amount);
  }

  @Override
  public long value() {
    beforeReading.run();
    return value;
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
