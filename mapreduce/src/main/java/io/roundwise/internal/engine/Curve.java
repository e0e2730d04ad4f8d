package io.roundwise.internal.engine;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;

/** A quantity that a round loop has followed, such as the edges left. */
public record Curve(String name, List<Reading> readings) {
  /** The quantity after so many rounds. */
  public record Reading(int round, double value) {}

  /** Of several values after one round, the last one counts. */
  void add(int round, double value) {
    checkArgument(Double.isFinite(value), "the value of '%s' is not finite", name);
    readings.removeIf(earlier -> earlier.round == round);
    readings.add(new Reading(round, value));
  }
}
