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
import java.util.function.Consumer;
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

  /** A test of records that can travel to tasks. */
  @FunctionalInterface
  interface Test<T> extends Serializable {
    boolean holds(T record);
  }

  /** Makes at most one record from a record and its position. */
  @FunctionalInterface
  interface NumberedMapping<S, T> extends Serializable {
    @Nullable T apply(S from, long position);
  }

  /** Makes any number of records from one. */
  @FunctionalInterface
  interface Spreader<S, T> extends Serializable {
    void spread(S from, Consumer<T> next);
  }

  /** Reads one {@code long} component of a record, as {@code Edge::u} does. */
  @FunctionalInterface
  interface Key<T> extends Serializable {
    long of(T record);
  }

  /** Makes at most one record from a record and what a table holds for its key. */
  @FunctionalInterface
  interface Match<S, V, T> extends Serializable {
    @Nullable T apply(S from, @Nullable V found);
  }

  /** Makes at most one record from a record and what a table holds for its two keys. */
  @FunctionalInterface
  interface Matches<S, V, T> extends Serializable {
    @Nullable T apply(S from, @Nullable V atFirst, @Nullable V atSecond);
  }

  /** Returns the records of a dataset. */
  static <T> Feed<T> of(Dataset<T> dataset) {
    return new FeedKinds.Stored<>(dataset);
  }

  /** Returns a feed without records. */
  static <T> Feed<T> empty(RecordType<T> type) {
    return new FeedKinds.Empty<>(type);
  }

  /** Makes at most one record, of a fixed width, from each. */
  default <R> Feed<R> map(RecordType<R> type, Mapping<T, R> mapping) {
    return mapRows(type, (from, position, to) -> FeedKinds.put(mapping.apply(from.get()), to));
  }

  default <R extends Record> Feed<R> map(Class<R> type, Mapping<T, R> mapping) {
    return map(RecordType.of(type), mapping);
  }

  /** Like the other, for records of varying size that grow by {@code growth} at most. */
  default <R> Feed<R> map(RecordType<R> type, int growth, Mapping<T, R> mapping) {
    return mapNumbered(type, growth, (from, position) -> mapping.apply(from));
  }

  default <R extends Record> Feed<R> map(Class<R> type, int growth, Mapping<T, R> mapping) {
    return map(RecordType.of(type), growth, mapping);
  }

  /** Keeps the records that pass a test. */
  default Feed<T> filter(Test<T> test) {
    return mapRows(
        type(), 0, (from, position, to) -> test.holds(from.get()) && to.putAll(from).keep());
  }

  /** Like {@link #map}, with each record's position. */
  default <R> Feed<R> mapNumbered(RecordType<R> type, int growth, NumberedMapping<T, R> mapping) {
    return mapRows(
        type,
        growth,
        (from, position, to) -> FeedKinds.put(mapping.apply(from.get(), position), to));
  }

  /**
   * Makes up to {@code copies} records from each. If their size varies, it grows by {@code growth}
   * at most.
   */
  default <R> Feed<R> flatMap(
      RecordType<R> type, long copies, int growth, Spreader<T, R> spreader) {
    return expand(
        type,
        copies,
        growth,
        (from, to, next) -> spreader.spread(from.get(), made -> next.add(to.set(made))));
  }

  /** Follows each record with one of its size that is made from it, such as an edge's reverse. */
  default Feed<T> andAlso(Mapping<T, T> other) {
    return expand(
        type(),
        2,
        0,
        (from, to, next) -> {
          next.add(from);
          if (FeedKinds.put(other.apply(from.get()), to)) {
            next.add(to);
          }
        });
  }

  /**
   * Looks each record up in a table with one record per key, its first component.
   *
   * <p>A table of up to S / 4 words takes no job. The next round broadcasts it, and stores the
   * result for any later one. A larger table is joined at once.
   */
  default <V, R> Feed<R> lookUp(
      Mpc mpc, String name, Feed<V> table, Key<T> key, RecordType<R> type, Match<T, V, R> match) {
    return new Join<T, V, R>(
            name,
            LookUps.fieldOf(type(), key),
            type,
            (row, found, out) -> FeedKinds.put(match.apply(row.get(), FeedKinds.get(found)), out))
        .lookUp(mpc, this, table);
  }

  default <V, R extends Record> Feed<R> lookUp(
      Mpc mpc, String name, Feed<V> table, Key<T> key, Class<R> type, Match<T, V, R> match) {
    return lookUp(mpc, name, table, key, RecordType.of(type), match);
  }

  /** Looks up two keys of each record, such as an edge's ends. The records have a fixed size. */
  default <V, R> Feed<R> lookUp(
      Mpc mpc,
      String name,
      Feed<V> table,
      Key<T> first,
      Key<T> second,
      RecordType<R> type,
      Matches<T, V, R> match) {
    return new EndsJoin<T, V, R>(
            name,
            LookUps.fieldOf(type(), first),
            type,
            (row, a, b, out) ->
                FeedKinds.put(match.apply(row.get(), FeedKinds.get(a), FeedKinds.get(b)), out))
        .lookUp(mpc, this, table, LookUps.fieldOf(type(), second));
  }

  default <V, R extends Record> Feed<R> lookUp(
      Mpc mpc,
      String name,
      Feed<V> table,
      Key<T> first,
      Key<T> second,
      Class<R> type,
      Matches<T, V, R> match) {
    return lookUp(mpc, name, table, first, second, RecordType.of(type), match);
  }

  /** Like {@link #map}, without objects. */
  default <R> Feed<R> mapRows(RecordType<R> type, Maker<T, R> maker) {
    checkArgument(type.width() > 0, "say how much records of varying size can grow");
    return mapRows(type, 0, maker);
  }

  /** Like {@link #mapRows}, for records of varying size that grow by {@code growth} at most. */
  default <R> Feed<R> mapRows(RecordType<R> type, int growth, Maker<T, R> maker) {
    return new FeedKinds.Mapped<>(this, type, growth, maker);
  }

  /** Makes up to {@code copies} records from each. If their size varies, it grows as in mapRows. */
  default <R> Feed<R> expand(RecordType<R> type, long copies, int growth, Expander<T, R> expander) {
    return new FeedKinds.Expanded<>(this, type, copies, growth, expander);
  }

  /**
   * Merges the records of a key, their first components, that a map task sees together. What is
   * left depends on the splits. Without a merge, the first record of a key stands for all.
   */
  default Feed<T> combined(int keyFields, @Nullable Merge<T> merge) {
    return new FeedKinds.Combined<>(this, keyFields, merge);
  }

  /** Returns these records, and then the other feed's. */
  default Feed<T> concat(Feed<T> other) {
    return new FeedKinds.Both<>(this, other);
  }

  /** Returns the records as a dataset, which takes a map-only job unless they are one. */
  default Dataset<T> store(Mpc mpc, String roundName) {
    return mpc.run(new FeedKinds.Store<>(roundName, this));
  }
}
