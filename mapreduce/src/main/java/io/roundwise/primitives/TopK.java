package io.roundwise.primitives;

import static com.google.common.base.Preconditions.checkArgument;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Scope;
import io.roundwise.mpc.Sink;

/** The k largest records, in descending order. */
public final class TopK {
  private TopK() {}

  /** A converge-cast does it if a machine holds 2k records. A larger k takes a sort. */
  public static <T> Dataset<T> largest(Mpc mpc, Dataset<T> data, long k) {
    checkArgument(k > 0, "k must be positive");
    try (Scope scope = mpc.scope()) {
      return scope.keep(
          fitsATree(mpc, data, k)
              ? Trees.convergeCast(
                  mpc, "keep the largest", data, (part, out) -> writeLast(part.sort(), k, out))
              : ofSorted(mpc, Sort.ascending(mpc, data), k));
    }
  }

  /** Tells whether {@link #largest} can do without a sort. */
  public static boolean fitsATree(Mpc mpc, Dataset<?> data, long k) {
    return k <= mpc.capacity(data) / 2 || mpc.fits(data);
  }

  /** Returns the last k of ascending records, in one round. */
  public static <T> Dataset<T> ofSorted(Mpc mpc, Dataset<T> sorted, long k) {
    return mpc.run(new ReverseTheEnd<>(sorted, k));
  }

  private static <T> void writeLast(Records<T> records, long count, Sink<T> out) {
    for (int i = records.size() - 1; i >= 0 && i >= records.size() - count; i--) {
      out.add(records.row(i));
    }
  }

  private record ReverseTheEnd<T>(Dataset<T> sorted, long k) implements Round<Dataset<T>> {
    @Override
    public Dataset<T> plan(Plan plan) {
      long share = plan.space() / sorted.widest();
      long last = sorted.count() - 1;
      Inbox<T> part = plan.inbox(sorted.type());
      Output<T> largest = plan.output("largest", sorted.type());
      plan.mapRows(
          sorted,
          (row, position) -> {
            if (last - position < k) {
              part.send((last - position) / share, row);
            }
          });
      plan.compute(
          Loads.machinesForDealing(Math.min(k, last + 1), share),
          machine -> writeLast(part.received(), k, largest));
      return largest;
    }
  }
}
