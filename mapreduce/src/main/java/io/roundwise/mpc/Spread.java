package io.roundwise.mpc;

/**
 * How the words that a round's machines received are spread over them. The ends are exact, and the
 * quartiles are rounded down by at most 6%.
 */
public record Spread(long least, long lowerQuartile, long median, long upperQuartile, long most) {
  /** The spread of a round without machines. */
  public static final Spread NONE = new Spread(0, 0, 0, 0, 0);
}
