package io.roundwise.internal.engine.task;

/** The size of an input that has one record to a line. */
public final class RecordCount implements InputSize {
  private long count;
  private long widest;

  /** Counts a record, before it is written. */
  public void add(int words) {
    count++;
    widest = Math.max(widest, words);
  }

  @Override
  public long estimate() {
    return count;
  }

  @Override
  public long widest() {
    return widest;
  }

  @Override
  public long[] state() {
    return new long[] {count, widest};
  }

  @Override
  public void merge(long[] state) {
    count += state[0];
    widest = Math.max(widest, state[1]);
  }
}
