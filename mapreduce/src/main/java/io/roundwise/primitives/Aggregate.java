package io.roundwise.primitives;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.RunException;
import io.roundwise.mpc.Scope;
import io.roundwise.mpc.Trial;
import org.jspecify.annotations.Nullable;

/**
 * Leaves one record per key, where the key is a record's first components.
 *
 * <p>One round does it: combine in the Mapper, hash by key, merge. If a key is still too heavy for
 * a machine, its copies are spread over several and merged through a tree, in O(log_S N) rounds.
 * The result is the same set of records either way, in no particular order.
 */
public final class Aggregate {
  private static final int MAX_OVERFLOWS = 16;

  private Aggregate() {}

  /** Drops repeated records. */
  public static <T> Dataset<T> distinct(Mpc mpc, Dataset<T> data) {
    return distinct(mpc, Feed.of(data));
  }

  /** Drops the repeated records of a feed. */
  public static <T> Dataset<T> distinct(Mpc mpc, Feed<T> data) {
    return mergeAll(mpc, "drop repeats", data, data.type().fields(), null, null).records();
  }

  /** Merges the records that agree on their first {@code keyFields} components. */
  public static <T> Dataset<T> byKey(
      Mpc mpc, String name, Feed<T> data, int keyFields, Merge<T> merge) {
    boolean counts = keyFields == 1 && merge instanceof Least<T> least && least.counts();
    return mergeAll(mpc, name, data, keyFields, merge, counts ? "largest count" : null).records();
  }

  /** Keeps the least record, in their natural order, of those with one first component. */
  public static <T> Dataset<T> least(Mpc mpc, String name, Feed<T> data) {
    return byKey(mpc, name, data, 1, Merge.least(data.type()));
  }

  /**
   * Adds up each key's counts, and notes the heavy keys. The largest sum is a gauge of the ledger.
   */
  static Degrees count(Mpc mpc, String name, Feed<Degree> terms, String gauge) {
    Written<Degree> sums = mergeAll(mpc, name, terms, 1, new Merge.Counts<>(Degree.TYPE), gauge);
    return new Degrees(sums.records, sums.gauge == null ? 0 : sums.gauge.largest());
  }

  private static <T> Written<T> mergeAll(
      Mpc mpc,
      String name,
      Feed<T> input,
      int keyFields,
      @Nullable Merge<T> merge,
      @Nullable String gauge) {
    if (input.count() == 0) {
      return new Written<>(mpc.empty(input.type()), null);
    }
    mpc.requireSpace(Math.min(input.words(), 3L * input.widest()), "merging equal keys");
    long capacity = mpc.space() / input.widest();
    long fanIn = Math.max(2, capacity / 4);
    long clump = Loads.typicalClump(capacity);
    long spread = 1;
    Feed<T> data = input;
    try (Scope scope = mpc.scope()) {
      for (int overflows = 0; overflows < MAX_OVERFLOWS; ) {
        long machines =
            data.words() <= mpc.space()
                ? 1
                : Loads.machinesForClumps(data.count(), capacity, clump);
        Trial<Written<T>> merged =
            mpc.tryRun(
                new MergeByKey<>(
                    name, data, keyFields, merge, spread == 1 ? gauge : null, spread, machines));
        if (merged.overflowed()) {
          overflows++;
          spread = (long) Math.ceil(spread * merged.overload() * (spread == 1 ? 4 : 2));
          clump = Math.max(clump, capacity / 8);
        } else if (spread == 1) {
          Dataset<T> records = scope.keep(merged.result().records());
          KeyCounts counts = merged.result().gauge();
          if (counts != null) {
            counts.noteOn(mpc, input, records);
          }
          return new Written<>(records, counts);
        } else {
          data = Feed.of(merged.result().records());
          scope.releaseAllBut(merged.result().records());
          clump = Math.min(spread, fanIn);
          spread = Loads.machinesForDealing(spread, fanIn);
        }
      }
    }
    throw new RunException("merging equal keys overflowed a machine " + MAX_OVERFLOWS + " times");
  }

  private record Written<T>(Dataset<T> records, @Nullable KeyCounts gauge) {}

  /** Leaves at most {@code spread} records per key. */
  private record MergeByKey<T>(
      String name,
      Feed<T> data,
      int keyFields,
      @Nullable Merge<T> merge,
      @Nullable String gauge,
      long spread,
      long machines)
      implements Round<Written<T>> {
    @Override
    public Written<T> plan(Plan plan) {
      Randomness random = plan.random();
      Inbox<T> inbox = plan.inbox(data.type());
      data.combined(keyFields, merge)
          .into(
              plan,
              (row, position) -> {
                long key = random.hash(row, 0, row.words(keyFields));
                long branch = spread == 1 ? 0 : random.below(spread, key + position);
                inbox.send(random.below(machines, key + branch), row);
              });
      Output<T> merged = plan.output("keys", data.type());
      KeyCounts counts = gauge == null ? null : new KeyCounts(plan, gauge);
      plan.compute(
          machines,
          machine -> {
            KeyTable<T> table = new KeyTable<>(data.type(), keyFields, merge);
            table.addAll(inbox.received());
            Records<T> records = table.records().sort();
            merged.addAll(records);
            for (int i = 0; counts != null && i < records.size(); i++) {
              counts.add(records.word(i, 0), records.word(i, 1));
            }
          });
      return new Written<>(merged, counts);
    }
  }
}
