package io.roundwise.primitives;

import io.roundwise.internal.model.HeavyKeys;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.io.Serializable;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rounds of a {@link Join}. */
final class JoinRounds {
  private JoinRounds() {}

  /** Deals each key's records among {@code spread} salts. A key and a salt name a machine. */
  record Spread(Randomness keys, int keyField, long spread) implements Serializable {
    long saltAt(long position) {
      return spread == 1 ? 0 : keys.below(spread, position);
    }

    long hashOfKey(Row<?> row, int field) {
      return keys.hash(row, row.words(field), row.words(field + 1));
    }

    /** Returns each record's key and salt. */
    <L> Feed<Record> requests(Feed<L> records, RecordType<?> table) {
      return records.mapRows(
          table.first(1).between(0, 1),
          1,
          (row, position, to) ->
              to.putWords(row, row.words(keyField), row.words(keyField + 1))
                  .putLong(saltAt(position))
                  .keep());
    }

    <R> Feed<Record> atFirstSalt(Feed<R> table) {
      return table.mapRows(
          table.type().between(1, 0), 1, (row, position, to) -> to.putLong(0).putAll(row).keep());
    }
  }

  /** Keys whose records go to one machine for each {@code share} of them. */
  record Heavy(Dataset<HeavyKeys.Key> keys, long share) implements Serializable {
    /** Declares the broadcast, and returns each key's number of machines. */
    LongUnaryOperator machinesIn(Plan plan) {
      Supplier<Long2LongMap> spreads =
          plan.broadcastToMappers(
              keys,
              all -> {
                Long2LongMap byKey = new Long2LongOpenHashMap(4 * all.size());
                byKey.defaultReturnValue(1);
                all.forEach(
                    key -> byKey.put(key.key(), Loads.machinesForDealing(key.records(), share)));
                return byKey;
              });
      return key -> spreads.get().get(key);
    }
  }

  /** The matches are records of the table, each behind a salt at which it is wanted. */
  record Hashed<L, R, O>(
      Join<L, R, O> join,
      Feed<L> records,
      Feed<Record> matches,
      RecordType<R> table,
      Spread salts,
      @Nullable Heavy heavy,
      long machines)
      implements Round<Join.Split<O>> {
    @Override
    public String name() {
      return join.name();
    }

    @Override
    public Join.Split<O> plan(Plan plan) {
      Randomness random = plan.random();
      Inbox<L> left = plan.inbox(records.type());
      Inbox<R> right = plan.inbox(table);
      RowBuilder<R> bare = table.newRow();
      LongUnaryOperator spreadOf = heavy == null ? key -> 1 : heavy.machinesIn(plan);
      records.into(
          plan,
          (row, position) -> {
            long home =
                random.below(
                    machines, salts.hashOfKey(row, join.keyField()) + salts.saltAt(position));
            long spread = spreadOf.applyAsLong(row.word(row.words(join.keyField())));
            left.send(spread == 1 ? home : (home + random.below(spread, position)) % machines, row);
          });
      matches.into(
          plan,
          (row, position) -> {
            long home = random.below(machines, salts.hashOfKey(row, 1) + row.word(0));
            bare.clear().putWords(row, 1, row.words());
            right.send(home, bare);
            for (long more = Math.min(machines, spreadOf.applyAsLong(row.word(1))) - 1;
                more > 0;
                more--) {
              right.send((home + more) % machines, bare);
            }
          });
      RowBuilder<O> out = join.type().newRow();
      Output<O> rest = plan.output("records", join.type());
      Output<O> aside = join.aside() == null ? rest : plan.output("set aside", join.type());
      plan.compute(
          machines,
          machine -> {
            KeyTable<R> index = KeyTable.indexOf(right.received(), 1);
            for (int i = 0; i < left.received().size(); i++) {
              Row<L> row = left.received().row(i);
              Row<R> match =
                  index.find(row, row.words(join.keyField()), row.words(join.keyField() + 1));
              if (join.joiner().join(row, match, out.clear())) {
                (join.aside() != null && join.aside().holds(row, match) ? aside : rest).add(out);
              }
            }
          });
      return new Join.Split<>(aside, rest);
    }
  }
}
