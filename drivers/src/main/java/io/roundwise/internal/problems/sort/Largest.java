package io.roundwise.internal.problems.sort;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Kernel;
import io.roundwise.primitives.OneMachine;
import io.roundwise.primitives.OneMachine.Sequential;
import io.roundwise.primitives.Sort;
import io.roundwise.primitives.TopK;
import io.roundwise.primitives.Trees;

/** Finds the k largest numbers, in descending order. As a kernel, it keeps those of one machine. */
record Largest(long k) implements Kernel<Record, Record> {
  static final String STEP = "keep the largest";

  @Override
  public void run(Records<Record> part, Sink<Record> out) {
    for (int i = part.sort().size() - 1; i >= 0 && i >= part.size() - k; i--) {
      out.add(part.row(i));
    }
  }

  Ending<Record> byTree(Mpc mpc, Dataset<Record> numbers) {
    long twiceK = 2 * Math.min(k, numbers.count()) * numbers.widest();
    mpc.requireSpace(Math.min(numbers.words(), twiceK), "converge-cast");
    Dataset<Record> rest = Trees.shrinkToFit(mpc, STEP, "records left", numbers, this);
    return OneMachine.solve(mpc, STEP, Feed.of(rest), rest.type(), Sequential.plain(this));
  }

  Ending<Record> bySampling(Mpc mpc, Dataset<Record> numbers) {
    Dataset<Record> sorted = Sort.bySampling(mpc, numbers);
    return Ending.by(() -> TopK.ofSorted(mpc, sorted, k));
  }
}
