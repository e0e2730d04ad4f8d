package io.roundwise.internal.input;

import com.google.common.primitives.Longs;
import io.roundwise.internal.engine.task.DistinctSketch;
import io.roundwise.internal.engine.task.Tally;
import java.util.Arrays;

/** Finds out, from a sample by hash, whether a table of vertices has any of the edges' ids. */
final class Overlap implements Tally {
  final DistinctSketch ends = new DistinctSketch();
  final DistinctSketch listed = new DistinctSketch();

  boolean isNone() {
    return ends.isApartFrom(listed);
  }

  @Override
  public long[] state() {
    long[] first = ends.state();
    return Longs.concat(new long[] {first.length}, first, listed.state());
  }

  @Override
  public void merge(long[] state) {
    int middle = 1 + (int) state[0];
    ends.merge(Arrays.copyOfRange(state, 1, middle));
    listed.merge(Arrays.copyOfRange(state, middle, state.length));
  }
}
