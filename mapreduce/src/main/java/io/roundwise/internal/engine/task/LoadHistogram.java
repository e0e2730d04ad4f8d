package io.roundwise.internal.engine.task;

import io.roundwise.mpc.Spread;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Serializable;

/**
 * Counts machines by their load, in 16 classes to a power of two, however many machines there are.
 */
public final class LoadHistogram {
  private static final int CLASS_BITS = 4;
  private static final int CLASSES_PER_OCTAVE = 1 << CLASS_BITS;

  private long[] counts = {};
  private long machines;
  private long least = Long.MAX_VALUE;
  private long most;

  /** A histogram on its way from a task to the driver. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record State(long least, long most, long[] counts) implements Serializable {
    public static final State EMPTY = new LoadHistogram().state();
  }

  void add(long words) {
    int shift = Math.max(0, Long.SIZE - 1 - Long.numberOfLeadingZeros(words) - CLASS_BITS);
    count(shift * CLASSES_PER_OCTAVE + (int) (words >> shift), 1);
    least = Math.min(least, words);
    most = Math.max(most, words);
  }

  public void merge(State other) {
    for (int loadClass = other.counts().length - 1; loadClass >= 0; loadClass--) {
      count(loadClass, other.counts()[loadClass]);
    }
    least = Math.min(least, other.least());
    most = Math.max(most, other.most());
  }

  State state() {
    return new State(least, most, counts);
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
