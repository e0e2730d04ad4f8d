package io.roundwise.primitives;

import static java.util.Objects.requireNonNull;

import io.roundwise.internal.model.HeavyKeys;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The kinds of {@link Feed}. */
final class FeedKinds {
  private FeedKinds() {}

  /** Fills a row with a record, and tells whether there was one. */
  static <T> boolean put(@Nullable T record, RowBuilder<T> row) {
    return record != null && row.set(record).keep();
  }

  static <T> @Nullable T get(@Nullable Row<T> row) {
    return row == null ? null : row.get();
  }

  static Optional<HeavyKeys> heavyKeys(Mpc mpc, Feed<?> feed) {
    return datasets(feed)
        .flatMap(data -> HeavyKeys.of(mpc, data).stream())
        .max(Comparator.comparingLong(HeavyKeys::largest));
  }

  /** A feed may be a part of its datasets, so a count of them that found more stays. */
  static void attach(Mpc mpc, Feed<?> feed, HeavyKeys counted) {
    datasets(feed)
        .filter(
            data ->
                HeavyKeys.of(mpc, data)
                    .filter(
                        old ->
                            old.basis() == HeavyKeys.Basis.LISTED
                                || (old.basis() == HeavyKeys.Basis.COUNTED
                                    && old.largest() > counted.largest()))
                    .isEmpty())
        .forEach(data -> counted.as(HeavyKeys.Basis.COUNTED).attachTo(mpc, data));
  }

  private static Stream<Dataset<?>> datasets(Feed<?> feed) {
    if (feed instanceof Stored<?> stored) {
      return Stream.of(stored.dataset());
    }
    return feed instanceof Derived<?> derived
        ? derived.sources().stream().flatMap(FeedKinds::datasets)
        : Stream.empty();
  }

  /** A feed that Mappers make, from other feeds if it names any. */
  interface Derived<T> extends Feed<T> {
    default List<Feed<?>> sources() {
      return List.of();
    }

    @Override
    default long words() {
      return count() * widest();
    }
  }

  /** A feed that is made from one other, and has no more records unless it says so. */
  interface OfOne<S, T> extends Derived<T> {
    Feed<S> source();

    @Override
    default List<Feed<?>> sources() {
      return List.of(source());
    }

    @Override
    default long count() {
      return source().count();
    }
  }

  /** A feed that hands on records of its source as they are. */
  interface Relay<T> extends OfOne<T, T> {
    @Override
    default RecordType<T> type() {
      return source().type();
    }

    @Override
    default int widest() {
      return source().widest();
    }
  }

  /** A feed each of whose records is made from one record of its source. */
  private interface PerRecord<S, T> extends OfOne<S, T> {
    int growth();

    Plan.RowMapper<S> before(Plan.RowMapper<T> next);

    @Override
    default int widest() {
      return type().width() > 0 ? type().width() : source().widest() + growth();
    }

    @Override
    default void into(Plan plan, Plan.RowMapper<T> next) {
      source().into(plan, before(next));
    }

    private void fromBroadcasts(Plan plan, Plan.RowMapper<T> next, List<Runnable> parts) {
      FeedKinds.fromBroadcasts(plan, source(), before(next), parts);
    }
  }

  /** Tells whether a derived feed needs nothing of a round but its sources' records. */
  static boolean isPure(Derived<?> feed) {
    return feed instanceof PerRecord<?, ?> || feed instanceof Both<?> || feed instanceof Empty<?>;
  }

  /** Broadcasts the datasets of a pure feed. Each of the parts, when run, makes its records. */
  static <T> void fromBroadcasts(
      Plan plan, Feed<T> feed, Plan.RowMapper<T> next, List<Runnable> parts) {
    if (feed instanceof Stored<T> stored) {
      Supplier<Integer> made =
          plan.broadcastToMappers(
              stored.dataset(),
              all -> {
                IntStream.range(0, all.size()).forEach(i -> next.map(all.row(i), i));
                return all.size();
              });
      parts.add(() -> requireNonNull(made.get()));
    } else if (feed instanceof PerRecord<?, T> mapped) {
      mapped.fromBroadcasts(plan, next, parts);
    } else if (feed instanceof Both<T> both) {
      fromBroadcasts(plan, both.first(), next, parts);
      fromBroadcasts(plan, both.second(), both.shifted(next), parts);
    }
  }

  /** The records of a dataset. */
  record Stored<T>(Dataset<T> dataset) implements Feed<T> {
    @Override
    public RecordType<T> type() {
      return dataset.type();
    }

    @Override
    public long count() {
      return dataset.count();
    }

    @Override
    public int widest() {
      return dataset.widest();
    }

    @Override
    public long words() {
      return dataset.words();
    }

    @Override
    public void into(Plan plan, Plan.RowMapper<T> next) {
      plan.mapRows(dataset, next);
    }

    @Override
    public Dataset<T> store(Mpc mpc, String roundName) {
      return dataset;
    }
  }

  record Empty<T>(RecordType<T> type) implements Derived<T> {

    @Override
    public long count() {
      return 0;
    }

    @Override
    public int widest() {
      return Math.max(1, type.width());
    }

    @Override
    public void into(Plan plan, Plan.RowMapper<T> next) {}
  }

  record Mapped<S, T>(Feed<S> source, RecordType<T> type, int growth, Feed.Maker<S, T> maker)
      implements PerRecord<S, T> {

    @Override
    public long words() {
      return type.width() > 0 ? count() * type.width() : source.words() + count() * growth;
    }

    @Override
    public Plan.RowMapper<S> before(Plan.RowMapper<T> next) {
      RowBuilder<T> made = type.newRow();
      return (row, position) -> {
        if (maker.make(row, position, made.clear())) {
          next.map(made, position);
        }
      };
    }
  }

  record Expanded<S, T>(
      Feed<S> source, RecordType<T> type, long copies, int growth, Feed.Expander<S, T> expander)
      implements PerRecord<S, T> {
    @Override
    public long count() {
      return source.count() * copies;
    }

    @Override
    public Plan.RowMapper<S> before(Plan.RowMapper<T> next) {
      RowBuilder<T> made = type.newRow();
      long[] position = {0};
      Sink<T> numbered = row -> next.map(row, position[0]++);
      return (row, at) -> {
        position[0] = at * copies;
        expander.expand(row, made, numbered);
      };
    }
  }

  /**
   * Merges the records of a key that a map task sees between two flushes, as a {@link KeyTable}
   * does.
   */
  record Combined<T>(Feed<T> source, int keyFields, @Nullable Merge<T> merge) implements Relay<T> {

    @Override
    public long words() {
      return source.words();
    }

    @Override
    public void into(Plan plan, Plan.RowMapper<T> next) {
      long[] position = {0};
      Sink<T> table =
          plan.combine(new KeyTable<>(type(), keyFields, merge), row -> next.map(row, position[0]));
      source.into(
          plan,
          (row, at) -> {
            position[0] = at;
            table.add(row);
          });
    }
  }

  /** A feed that is known to have far fewer records than its steps could make. */
  record AtMost<T>(Feed<T> source, long count) implements Relay<T> {

    @Override
    public void into(Plan plan, Plan.RowMapper<T> next) {
      source.into(plan, next);
    }
  }

  record Both<T>(Feed<T> first, Feed<T> second) implements Derived<T> {
    @Override
    public List<Feed<?>> sources() {
      return List.of(first, second);
    }

    @Override
    public RecordType<T> type() {
      return first.type();
    }

    @Override
    public long count() {
      return first.count() + second.count();
    }

    @Override
    public int widest() {
      return Math.max(first.widest(), second.widest());
    }

    @Override
    public long words() {
      return first.words() + second.words();
    }

    @Override
    public void into(Plan plan, Plan.RowMapper<T> next) {
      first.into(plan, next);
      second.into(plan, shifted(next));
    }

    private Plan.RowMapper<T> shifted(Plan.RowMapper<T> next) {
      long shift = first.count();
      return (row, position) -> next.map(row, shift + position);
    }
  }

  record Store<T>(String name, Feed<T> feed) implements Round<Dataset<T>> {
    @Override
    public Dataset<T> plan(Plan plan) {
      Output<T> stored = plan.output("records", feed.type());
      feed.into(plan, (row, position) -> stored.add(row));
      return stored;
    }
  }
}
