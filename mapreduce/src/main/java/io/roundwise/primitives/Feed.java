package io.roundwise.primitives;

import static com.google.common.base.Preconditions.checkArgument;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Records that a round's Mapper makes as it goes, and that are never stored. Primitives take feeds,
 * so a filter or a change of shape before one costs no job.
 */
public interface Feed<T> extends Serializable {
  /** Returns the layout of each record. */
  RecordType<T> type();

  /** Returns the number of records, at most. */
  long count();

  /** Returns the size of one record, at most. */
  int widest();

  /** Returns the size of all records, at most. */
  long words();

  /** Declares the Mappers. Each record comes with the position of the one it was made from. */
  void into(Plan plan, Plan.RowMapper<T> next);

  /** Makes a record from another, in a row that has been cleared. Returns false to make none. */
  @FunctionalInterface
  interface Maker<S, T> extends Serializable {
    boolean make(Row<S> from, long position, RowBuilder<T> to);
  }

  /** Makes any number of records from one, building each in the given row. */
  @FunctionalInterface
  interface Expander<S, T> extends Serializable {
    void expand(Row<S> from, RowBuilder<T> to, Sink<T> next);
  }

  /** A function of records that can travel to tasks. It returns null to make no record. */
  @FunctionalInterface
  interface Mapping<S, T> extends Serializable {
    @Nullable T apply(S from);
  }

  /** Returns the records of a dataset. */
  static <T> Feed<T> of(Dataset<T> dataset) {
    return new Feeds.Stored<>(dataset);
  }

  /** Returns a feed without records. */
  static <T> Feed<T> empty(RecordType<T> type) {
    return new Feeds.Empty<>(type);
  }

  /** Makes at most one record, of a fixed width, from each. */
  default <R> Feed<R> map(RecordType<R> type, Mapping<T, R> mapping) {
    return mapRows(
        type,
        (from, position, to) -> {
          R made = mapping.apply(from.get());
          if (made != null) {
            to.set(made);
          }
          return made != null;
        });
  }

  /** Like {@link #map}, without objects. */
  default <R> Feed<R> mapRows(RecordType<R> type, Maker<T, R> maker) {
    checkArgument(type.width() > 0, "say how much records of varying size can grow");
    return mapRows(type, 0, maker);
  }

  /** Like {@link #mapRows}, for records of varying size that grow by {@code growth} at most. */
  default <R> Feed<R> mapRows(RecordType<R> type, int growth, Maker<T, R> maker) {
    return new Feeds.Mapped<>(this, type, growth, maker);
  }

  /** Makes up to {@code copies} records from each. If their size varies, it grows as in mapRows. */
  default <R> Feed<R> expand(RecordType<R> type, long copies, int growth, Expander<T, R> expander) {
    return new Feeds.Expanded<>(this, type, copies, growth, expander);
  }

  /** Returns these records, and then the other feed's. */
  default Feed<T> concat(Feed<T> other) {
    return new Feeds.Both<>(this, other);
  }

  /** Returns the records as a dataset, which takes a map-only job unless they are one. */
  default Dataset<T> store(Mpc mpc, String roundName) {
    return mpc.run(new Feeds.Store<>(roundName, this));
  }
}
