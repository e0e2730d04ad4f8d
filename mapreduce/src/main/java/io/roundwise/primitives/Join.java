package io.roundwise.primitives;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Looks up each record of a feed in a table with one record per key, its first component. Any
 * number of records may share a key.
 *
 * <p>A table that fits is broadcast, and otherwise both sides are hashed by key: one round. The
 * records of keys that are known to be heavy are spread over machines, and their matches are
 * copied. If a key overfills its machine all the same, a round counts the keys, and the records
 * remember it.
 *
 * <p>Where the heavy keys are too many to broadcast, every key's records are spread. Each machine
 * asks for a key once, and the requests, now fewer, are joined with the table in the same way. That
 * adds one or two rounds for each factor of about S in the heaviest key.
 *
 * @param keyField which component of the records is the key
 * @param growth how many words an output has, at most, beyond its record and its match together
 * @param aside which records' outputs to keep apart from the rest, if any
 */
public record Join<L, R, O>(
    String name,
    int keyField,
    RecordType<O> type,
    int growth,
    Joiner<L, R, O> joiner,
    @Nullable Condition<L, R> aside)
    implements Serializable {

  /** Makes an output in a row that has been cleared. Returns false to make none. */
  @FunctionalInterface
  public interface Joiner<L, R, O> extends Serializable {
    boolean join(Row<L> record, @Nullable Row<R> match, RowBuilder<O> out);
  }

  /** A test of a record and its match. */
  @FunctionalInterface
  public interface Condition<L, R> extends Serializable {
    boolean holds(Row<L> record, @Nullable Row<R> match);
  }

  /** The outputs that were set aside, and the others. */
  public record Split<O>(Dataset<O> aside, Dataset<O> rest) {}

  /** A join that sets nothing aside. */
  public Join(String name, int keyField, RecordType<O> type, int growth, Joiner<L, R, O> joiner) {
    this(name, keyField, type, growth, joiner, null);
  }

  /** A join whose outputs are no larger than a record and its match together. */
  public Join(String name, int keyField, RecordType<O> type, Joiner<L, R, O> joiner) {
    this(name, keyField, type, 0, joiner);
  }

  /** Returns this join with a condition for {@link #split}. */
  public Join<L, R, O> settingAside(Condition<L, R> condition) {
    return new Join<>(name, keyField, type, growth, joiner, condition);
  }

  /** Returns the outputs, in no particular order. */
  public Dataset<O> run(Mpc mpc, Feed<L> records, Dataset<R> table) {
    return now(mpc, records, Feed.of(table));
  }

  /** Leaves a small table to the next job. */
  Feed<O> lookUp(Mpc mpc, Feed<L> records, Feed<R> table) {
    return inMappers(records, table).deferredOr(mpc, name, () -> now(mpc, records, table));
  }

  /**
   * Returns the outputs for one round to read. A table that fits takes no job, since that round
   * broadcasts it, and may leave its Mappers no space for anything else.
   */
  public Feed<O> feed(Mpc mpc, Feed<L> records, Feed<R> table) {
    return LookUps.fits(mpc, records, table)
        ? inMappers(records, table)
        : Feed.of(byHashing(mpc, records, table));
  }

  private Dataset<O> now(Mpc mpc, Feed<L> records, Feed<R> table) {
    if (records.count() == 0) {
      return mpc.empty(type);
    }
    return feed(mpc, records, table).store(mpc, name);
  }

  LookUps.Broadcast<L, R, O> inMappers(Feed<L> records, Feed<R> table) {
    return new LookUps.Broadcast<>(
        records,
        table,
        keyField,
        LookUps.Broadcast.NO_SECOND,
        type,
        growth,
        (row, match, none, out) ->
            joiner.join(row, match, out) && (aside == null || !aside.holds(row, match)));
  }

  /** Joins without a broadcast, so the table need not be stored. */
  public Dataset<O> byHashing(Mpc mpc, Feed<L> records, Feed<R> table) {
    return split(mpc, records, table).rest();
  }

  /** Like {@link #byHashing}, and also returns what {@link #settingAside} asked for. */
  public Split<O> split(Mpc mpc, Feed<L> records, Feed<R> table) {
    return new HashJoin<>(mpc, this, records, table).run(keyField);
  }
}
