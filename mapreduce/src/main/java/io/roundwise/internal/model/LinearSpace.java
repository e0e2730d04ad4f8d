package io.roundwise.internal.model;

import io.roundwise.internal.engine.task.DistinctSketch;

/** What an algorithm asks of S in the near-linear regime. */
public final class LinearSpace {
  private LinearSpace() {}

  /**
   * Returns the least S that passes for so many words per vertex. One of S and n may come from an
   * estimate and the other from a count, so an algorithm must bear that much less.
   */
  public static long of(double wordsPerVertex, long vertices) {
    return (long) (wordsPerVertex * (double) DistinctSketch.lowerBound(vertices));
  }
}
