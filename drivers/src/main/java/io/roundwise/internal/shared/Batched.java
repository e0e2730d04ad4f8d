package io.roundwise.internal.shared;

import io.roundwise.mpc.Combiner;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Kernel;

/**
 * A combiner that holds records as they come, and writes what a kernel keeps of them. The kernel
 * must give the same result on its own outputs as on their inputs.
 */
public final class Batched<T> implements Combiner<T> {
  private final Kernel<T, T> kernel;
  private final long growth;
  private final Records<T> held;
  private long thinAt;

  /** Runs the kernel only at a flush. */
  Batched(RecordType<T> type, Kernel<T, T> kernel) {
    this(type, kernel, Long.MAX_VALUE, 1);
  }

  /**
   * Also runs it between flushes, which keeps memory small: first on so many records, and then
   * whenever those that it kept have grown by a factor.
   */
  public Batched(RecordType<T> type, Kernel<T, T> kernel, long firstBatch, long growth) {
    this.kernel = kernel;
    this.growth = growth;
    held = new Records<>(type);
    thinAt = firstBatch;
  }

  @Override
  public void add(Row<T> row) {
    held.add(row);
    if (held.size() >= thinAt) {
      Records<T> kept = new Records<>(held.type());
      flush(kept);
      held.addAll(kept);
      thinAt = Math.max(thinAt, growth * kept.size());
    }
  }

  @Override
  public long words() {
    return held.words();
  }

  @Override
  public void flush(Sink<T> out) {
    kernel.run(held, out);
    held.clear();
  }
}
