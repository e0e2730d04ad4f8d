package io.roundwise.primitives;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Round;

/**
 * A round that cuts a dataset, in its own order, into parts that fill their machines, and runs a
 * kernel on each. A dataset that fits in S is one part.
 *
 * @param output what the ledger calls the result
 * @param largestPart the most records of a part, where fewer than S allows are wanted
 */
public record OnEachPart<T, R>(
    String name,
    Dataset<T> input,
    Kernel<T, R> kernel,
    String output,
    RecordType<R> type,
    long largestPart)
    implements Round<Dataset<R>> {

  /** A round whose parts are as large as S allows. */
  public OnEachPart(
      String name, Dataset<T> input, Kernel<T, R> kernel, String output, RecordType<R> type) {
    this(name, input, kernel, output, type, Long.MAX_VALUE);
  }

  @Override
  public Dataset<R> plan(Plan plan) {
    boolean fits = input.words() <= plan.space();
    long room = fits ? input.count() : plan.space() / input.widest();
    long share = Math.max(1, Math.min(largestPart, room));
    Inbox<T> part = plan.deal(input, share);
    Output<R> result = plan.output(output, type);
    plan.compute(
        Loads.machinesForDealing(input.count(), share),
        machine -> kernel.run(part.received(), result));
    return result;
  }
}
