package io.roundwise.internal.input.numbers;

import io.roundwise.internal.engine.task.Tally;
import it.unimi.dsi.fastutil.HashCommon;

/** Watches for points whose squared distances would be too small for a double. */
public final class Underflow implements Tally {
  /** Two numbers of this size that differ at all differ by enough to be squared. */
  private static final double TINY = 1e-100;

  private boolean hasTiny;

  /** How many points differ in more than tiny coordinates, up to 2, and a hash of the first. */
  private long distinct;

  private long first;

  public void add(double[] point) {
    for (double coordinate : point) {
      hasTiny |= Math.abs(coordinate) < TINY && coordinate != 0;
    }
    if (distinct < 2) {
      long hash = 0;
      for (double coordinate : point) {
        long bits = Math.abs(coordinate) < TINY ? 0 : Double.doubleToLongBits(coordinate);
        hash = HashCommon.murmurHash3(hash + bits);
      }
      note(1, hash);
    }
  }

  /** Tells whether some coordinate is tiny, and not 0. */
  public boolean isPossible() {
    return hasTiny;
  }

  /** Tells whether tiny coordinates are all that the points could differ in. */
  public boolean isCertain() {
    return hasTiny && distinct < 2;
  }

  private void note(long points, long hash) {
    if (distinct == 0) {
      first = hash;
    }
    distinct = points > 0 && hash != first ? 2 : Math.max(distinct, points);
  }

  @Override
  public long[] state() {
    return new long[] {hasTiny ? 1 : 0, distinct, first};
  }

  @Override
  public void merge(long[] state) {
    hasTiny |= state[0] > 0;
    note(state[1], state[2]);
  }
}
