package io.roundwise.internal.engine.task;

import com.google.common.primitives.Longs;
import io.roundwise.mpc.Spread;
import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * Counts machines by their load, in 16 classes to a power of two, however many machines there are.
 */
public final class LoadHistogram implements Tally {
  private static final int CLASS_BITS = 4;
  private static final int CLASSES_PER_OCTAVE = 1 << CLASS_BITS;

  private long[] counts = {};
  private long machines;
  private long least = Long.MAX_VALUE;
  private long most;

  void add(long words) {
    int shift = Math.max(0, Long.SIZE - 1 - Long.numberOfLeadingZeros(words) - CLASS_BITS);
    count(shift * CLASSES_PER_OCTAVE + (int) (words >> shift), 1);
    least = Math.min(least, words);
    most = Math.max(most, words);
  }

  /** The least and the most, then the count of each class. */
  @Override
  public long[] state() {
    return Longs.concat(new long[] {least, most}, counts);
  }

  @Override
  public void merge(long[] state) {
    least = Math.min(least, state[0]);
    most = Math.max(most, state[1]);
    for (int at = state.length - 1; at >= 2; at--) {
      count(at - 2, state[at]);
    }
  }

  public long machines() {
    return machines;
  }

  public Spread spread() {
    return machines == 0
        ? Spread.NONE
        : new Spread(least, quartile(1), quartile(2), quartile(3), most);
  }

  private void count(int loadClass, long more) {
    counts = LongArrays.ensureCapacity(counts, loadClass + 1);
    counts[loadClass] += more;
    machines += more;
  }

  private long quartile(int quarters) {
    int loadClass = 0;
    for (long seen = counts[0]; 4 * seen < quarters * machines; seen += counts[loadClass]) {
      loadClass++;
    }
    int shift = Math.max(0, loadClass / CLASSES_PER_OCTAVE - 1);
    return Math.max(least, (long) (loadClass - shift * CLASSES_PER_OCTAVE) << shift);
  }
}
