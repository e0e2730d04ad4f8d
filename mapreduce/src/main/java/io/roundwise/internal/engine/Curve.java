package io.roundwise.internal.engine;

import java.util.List;

/** A quantity that a round loop has followed, such as the edges left. */
public record Curve(String name, List<Reading> readings) {
  /** The quantity after so many rounds. */
  public record Reading(int round, double value) {}
}
