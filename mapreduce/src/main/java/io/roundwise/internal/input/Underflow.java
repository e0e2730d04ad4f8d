package io.roundwise.internal.input;

import io.roundwise.internal.engine.task.DistinctSketch;
import io.roundwise.internal.input.survey.Account;
import it.unimi.dsi.fastutil.HashCommon;

/**
 * Watches for points whose squared distances would be too small for a double.
 *
 * @param coarse the first two points that differ in more than tiny coordinates
 */
record Underflow(Account account, DistinctSketch coarse) {
  /** Two numbers of this size that differ at all differ by enough to be squared. */
  private static final double TINY = 1e-100;

  void add(double[] point) {
    for (double coordinate : point) {
      if (Math.abs(coordinate) < TINY && coordinate != 0) {
        account.add(Account.Entry.TINY_COORDINATE);
      }
    }
    if (coarse.estimate() < 2) {
      long hash = 0;
      for (double coordinate : point) {
        long bits = Math.abs(coordinate) < TINY ? 0 : Double.doubleToLongBits(coordinate);
        hash = HashCommon.murmurHash3(hash + bits);
      }
      coarse.add(hash);
    }
  }

  /** Tells whether some coordinate is tiny, and not 0. */
  boolean isPossible() {
    return account.count(Account.Entry.TINY_COORDINATE) > 0;
  }

  /** Tells whether tiny coordinates are all that the points could differ in. */
  boolean isCertain() {
    return isPossible() && coarse.estimate() < 2;
  }
}
