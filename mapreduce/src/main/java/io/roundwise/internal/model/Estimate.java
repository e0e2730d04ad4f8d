package io.roundwise.internal.model;

/** How far the count of a graph's vertices, which a sketch makes while it is read, may be off. */
public final class Estimate {
  /** The hashes that the sketch keeps. A lower count is exact. */
  public static final int EXACT_BELOW = 8192;

  private Estimate() {}

  /** Returns five standard errors of an estimate, or of a count that is to be compared with one. */
  public static long margin(long count) {
    return count < EXACT_BELOW ? 0 : count / 16;
  }
}
