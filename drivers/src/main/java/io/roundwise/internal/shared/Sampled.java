package io.roundwise.internal.shared;

/**
 * A vertex in an experiment that runs a sampling step for a whole batch of hashes at once. Its
 * masks have a bit for each.
 *
 * @param rate it is sampled by hashes below this, and takes no part if that is 0
 * @param worth what its removal adds to a hash's score
 * @param mask what its neighbours must know after the first step
 * @param removed the hashes under which the step removes it
 */
public record Sampled(long vertex, long rate, long worth, long mask, long removed) {
  /** Returns the rate for a chance of one in so many. */
  public static long oneIn(long odds) {
    return Math.max(1, HashBatch.RANGE / odds);
  }

  public Sampled with(long newMask, long newRemoved) {
    return new Sampled(vertex, rate, worth, newMask, newRemoved);
  }

  public static boolean has(long mask, int member) {
    return ((mask >>> member) & 1) == 1;
  }
}
