package io.roundwise.primitives;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import com.google.common.math.LongMath;
import io.roundwise.internal.model.Planner;
import io.roundwise.internal.model.Reservation;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Looks records up in a table that every Mapper holds, where that spares a job. */
final class LookUps {
  /** A look-up waits for the next job only if it leaves that job's Mappers most of their space. */
  private static final int DEFERRED_SHARE = 4;

  private LookUps() {}

  /** Returns the component that a key reads, by showing it a record whose components all differ. */
  static <T> int fieldOf(RecordType<T> type, Feed.Key<T> key) {
    long marker = 0x5EED_0000_0000L;
    RowBuilder<T> probe = type.newRow();
    for (int field = 0; field < type.fields(); field++) {
      probe.putLong(type.fieldType(field) == long.class ? marker + field : 0);
    }
    long field = key.of(probe.get()) - marker;
    checkArgument(field >= 0 && field < type.fields(), "a key must be a component of %s", type);
    return (int) field;
  }

  /** Returns the words that the Mappers of a feed hold in broadcasts. */
  static long carried(Feed<?> feed) {
    return (feed instanceof Broadcast<?, ?, ?> lookUp ? words(lookUp.table()) : 0)
        + (feed instanceof FeedKinds.Derived<?> derived
            ? derived.sources().stream().mapToLong(LookUps::carried).sum()
            : 0);
  }

  static boolean fits(Mpc mpc, Feed<?> records, Feed<?> table) {
    return words(table) <= mpc.space() - carried(records);
  }

  /** A table is broadcast as the datasets that it is made from, and made again in each task. */
  private static long words(Feed<?> table) {
    if (table instanceof FeedKinds.Derived<?> derived && FeedKinds.isPure(derived)) {
      return Math.max(
          table.words(),
          derived.sources().stream().mapToLong(LookUps::words).reduce(0, LongMath::saturatedAdd));
    }
    return table instanceof FeedKinds.Stored<?> ? table.words() : Long.MAX_VALUE;
  }

  private static <R> Supplier<KeyTable<R>> index(Plan plan, Feed<R> table) {
    if (table instanceof FeedKinds.Stored<R> stored) {
      return plan.broadcastToMappers(stored.dataset(), all -> KeyTable.indexOf(all, 1));
    }
    Records<R> made = new Records<>(table.type());
    List<Runnable> parts = new ArrayList<>();
    FeedKinds.fromBroadcasts(plan, table, (row, position) -> made.add(row), parts);
    return Suppliers.memoize(
        () -> {
          parts.forEach(Runnable::run);
          return KeyTable.indexOf(made, 1);
        });
  }

  /** Looks up one component of each record, or two. */
  record Broadcast<L, R, O>(
      Feed<L> source,
      Feed<R> table,
      int first,
      int second,
      RecordType<O> type,
      int growth,
      EndsJoin.Joiner<L, R, O> joiner)
      implements FeedKinds.OfOne<L, O> {
    public static final int NO_SECOND = -1;

    /**
     * Leaves a small table to the next job, which also stores the result, so that no look-up is
     * done twice. A larger one is joined at once.
     */
    Feed<O> deferredOr(Mpc mpc, String name, Supplier<Dataset<O>> join) {
      boolean small = LookUps.words(table) <= mpc.space() / DEFERRED_SHARE - carried(source);
      return small && count() > 0
          ? new Cached<>(this, ((Planner) mpc).reserve(name, type))
          : Feed.of(join.get());
    }

    @Override
    public int widest() {
      return type.width() > 0
          ? type.width()
          : source.widest() + (second == NO_SECOND ? 1 : 2) * table.widest() + growth;
    }

    @Override
    public void into(Plan plan, Plan.RowMapper<O> next) {
      Supplier<KeyTable<R>> index = index(plan, table);
      RowBuilder<O> out = type.newRow();
      RowBuilder<R> held = table.type().newRow();
      source.into(
          plan,
          (row, position) -> {
            Row<R> atFirst = find(index.get(), row, first);
            Row<R> atSecond = null;
            if (second != NO_SECOND) {
              atFirst = atFirst == null ? null : held.clear().putAll(atFirst);
              atSecond = find(index.get(), row, second);
            }
            if (joiner.join(row, atFirst, atSecond, out.clear())) {
              next.map(out, position);
            }
          });
    }

    private @Nullable Row<R> find(KeyTable<R> index, Row<L> row, int field) {
      return source.type().width() > 0
          ? index.find(row, field, field + 1)
          : index.find(row, row.words(field), row.words(field + 1));
    }
  }

  private record Cached<T>(Feed<T> made, Reservation<T> copy) implements FeedKinds.Relay<T> {
    @Override
    public Feed<T> source() {
      return copy.filled().map(Feed::of).orElse(made);
    }

    private Object writeReplace() {
      return copy.filled().isPresent() ? source() : this;
    }

    @Override
    public void into(Plan plan, Plan.RowMapper<T> next) {
      Sink<T> stored = copy.filled().isPresent() ? row -> {} : copy.fillIn(plan);
      source()
          .into(
              plan,
              (row, position) -> {
                stored.add(row);
                next.map(row, position);
              });
    }

    @Override
    public Dataset<T> store(Mpc mpc, String roundName) {
      return source().store(mpc, roundName);
    }
  }
}
