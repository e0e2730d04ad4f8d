package io.roundwise.primitives;

import com.google.common.math.LongMath;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Scope;

/** Broadcast and converge-cast through trees whose fan-out is about S. */
public final class Trees {
  private Trees() {}

  /**
   * Returns so many copies of each record, each behind its number from 0. A Mapper may make S words
   * of one record, so this takes no round for up to S words of copies, and O(log_S copies) beyond.
   */
  public static Feed<Record> broadcast(Mpc mpc, Feed<?> data, long copies) {
    RecordType<Record> numbered = data.type().between(1, 0);
    long fanOut = Math.max(2, mpc.space() / (data.widest() + 1));
    Feed<Record> made =
        data.mapRows(numbered, 1, (row, position, to) -> to.putLong(0).putAll(row).keep());
    long have = 1;
    for (; LongMath.saturatedMultiply(have, fanOut) < copies; have *= fanOut) {
      made = Feed.of(copy(made, have, have * fanOut).store(mpc, "broadcast"));
    }
    return copy(made, have, copies);
  }

  /**
   * Reduces a dataset to what a kernel makes of it on one machine. The kernel must shrink a full
   * machine's records, and give the same result on its own outputs as on their inputs.
   */
  public static <T> Dataset<T> convergeCast(
      Mpc mpc, String name, Dataset<T> data, Kernel<T, T> kernel) {
    Dataset<T> rest = shrinkToFit(mpc, name, "records left", data, kernel);
    return mpc.run(new OnEachPart<>(name, rest, kernel, "records left", data.type()));
  }

  /** A converge-cast of a feed that its combiners keep small: one round, unless that overflows. */
  public static <T> Dataset<T> gather(Mpc mpc, String name, Feed<T> data, Kernel<T, T> kernel) {
    try (Scope scope = mpc.scope()) {
      return scope.keep(
          OneMachine.tryRun(mpc, name, data, data.type(), kernel)
              .orElseGet(() -> convergeCast(mpc, name, data.store(mpc, name), kernel)));
    }
  }

  /** A converge-cast without its root: stops as soon as what is left fits one machine. */
  public static <T> Dataset<T> shrinkToFit(
      Mpc mpc, String name, String left, Dataset<T> data, Kernel<T, T> kernel) {
    Dataset<T> live = data;
    Loop loop = mpc.loop("words of " + left, live.words());
    while (loop.isAbove(mpc.space())) {
      live = mpc.run(new OnEachPart<>(name, live, kernel, left, live.type()));
      loop.next(live.words(), live);
    }
    return live;
  }

  /** Turns copies 0 to {@code have - 1} into copies 0 to {@code want - 1}. */
  private static Feed<Record> copy(Feed<Record> source, long have, long want) {
    return source.expand(
        source.type(),
        Loads.machinesForDealing(want, have),
        0,
        (row, to, next) -> {
          for (long number = row.word(0); number < want; number += have) {
            next.add(to.clear().putLong(number).putWords(row, 1, row.words()));
          }
        });
  }
}
