package io.roundwise.mpc;

import static com.google.common.base.Preconditions.checkState;

/** What came of a round that was allowed to overflow. */
public final class Trial<R> {
  private final R result;
  private final double overload;

  /** The engine makes these. An overload of at most 1 means that the round fitted. */
  public Trial(R result, double overload) {
    this.result = result;
    this.overload = overload;
  }

  /** Tells whether a machine went over S, so that there is no result. */
  public boolean overflowed() {
    return overload > 1;
  }

  /** Returns how many times S the fullest machine would have needed, if it overflowed. */
  public double overload() {
    return overload;
  }

  /** Returns what the round gave, which must not have overflowed. */
  public R result() {
    checkState(!overflowed(), "a round that overflowed has no result");
    return result;
  }
}
