package io.roundwise.primitives;

import io.roundwise.internal.model.HeavyKeys;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RunException;
import io.roundwise.mpc.Scope;
import io.roundwise.mpc.Trial;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Join} whose table is too large to broadcast. */
final class HashJoin<L, R, O> {
  private static final int LEAST_CAPACITY = 4;
  private static final int MAX_ATTEMPTS = 16;

  /** Each map task flushes once more at its end. More tasks than this only cost further rounds. */
  private static final int TASKS_ALLOWED_FOR = 16;

  private final Mpc mpc;
  private final Join<L, R, O> join;
  private final Feed<L> records;
  private final Feed<R> table;
  private final int pairWords;
  private final long capacity;

  HashJoin(Mpc mpc, Join<L, R, O> join, Feed<L> records, Feed<R> table) {
    this.mpc = mpc;
    this.join = join;
    this.records = records;
    this.table = table;
    pairWords = Math.max(join.type().width(), records.widest() + table.widest() + join.growth());
    mpc.requireSpace(LEAST_CAPACITY * (pairWords + 4L), "a join");
    capacity = mpc.space() / pairWords;
  }

  /** If keys are counted, so are those of the component that the next join will look up. */
  Join.Split<O> run(int nextKeyField) {
    try (Scope scope = mpc.scope()) {
      Join.Split<O> joined = byWhatIsKnown(mpc.random("join keys"), nextKeyField);
      return new Join.Split<>(scope.keep(joined.aside()), scope.keep(joined.rest()));
    }
  }

  private Join.Split<O> byWhatIsKnown(Randomness keys, int nextKeyField) {
    if (records.type().fieldType(join.keyField()) != long.class) {
      return spreadingAll(keys, 1, Long.MAX_VALUE);
    }
    HeavyKeys heavy = FeedKinds.heavyKeys(mpc, records).orElse(null);
    for (boolean counted = false; ; counted = true) {
      boolean usable = heavy != null && canCopyMatches(heavy);
      if (heavy != null && !usable && (counted || isSureToOverflow(heavy))) {
        return spreadingAll(
            keys,
            Loads.machinesForDealing(heavy.largest(), Math.max(1, capacity / 8)),
            Long.MAX_VALUE);
      }
      Trial<Join.Split<O>> joined = spreadingHeavy(keys, usable ? heavy : null);
      if (!joined.overflowed()) {
        return joined.result();
      } else if (counted || (heavy != null && !usable)) {
        return spreadingAll(keys, widened(1, joined), Long.MAX_VALUE);
      }
      heavy = count(nextKeyField);
    }
  }

  private boolean canCopyMatches(HeavyKeys heavy) {
    return heavy.areFew(mpc.space() - LookUps.carried(records) - LookUps.carried(table))
        && shareOf(heavy) <= capacity / 4;
  }

  private boolean isSureToOverflow(HeavyKeys heavy) {
    return heavy.basis() != HeavyKeys.Basis.INHERITED
        && Math.min(heavy.largest(), records.count()) > capacity;
  }

  /** Returns how many records of a heavy key go to one machine. A Mapper copies a match to each. */
  private long shareOf(HeavyKeys heavy) {
    return Math.max(
        Loads.typicalClump(capacity),
        Loads.machinesForDealing(heavy.largest(), mpc.space() / table.widest()));
  }

  private @Nullable HeavyKeys count(int nextKeyField) {
    Feed<Degree> terms = Degrees.ones(records, join.keyField(), nextKeyField);
    Dataset<Degree> counts = Aggregate.count(mpc, "count keys", terms, "largest count").all();
    return HeavyKeys.of(mpc, counts).orElse(null);
  }

  private Trial<Join.Split<O>> spreadingHeavy(Randomness keys, @Nullable HeavyKeys heavy) {
    JoinRounds.Spread none = new JoinRounds.Spread(keys, join.keyField(), 1);
    long share = heavy == null ? Loads.typicalClump(capacity) : shareOf(heavy);
    JoinRounds.Heavy spread =
        heavy == null || heavy.keys().isEmpty() ? null : new JoinRounds.Heavy(heavy.keys(), share);
    return attempt(none.atFirstSalt(table), none, spread, machines(table.count(), share));
  }

  /** No key has more than {@code mostCopies} records, which is Long.MAX_VALUE if unknown. */
  private Join.Split<O> spreadingAll(Randomness keys, long firstSpread, long mostCopies) {

    long fanIn = Math.max(2, capacity / 4);
    boolean known = mostCopies < Long.MAX_VALUE;
    long spread = known ? Loads.machinesForDealing(mostCopies, fanIn) : firstSpread;
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      long clump =
          known
              ? Math.min(mostCopies, fanIn)
              : Math.max(Loads.typicalClump(capacity), spread == 1 ? 0 : capacity / 8);
      JoinRounds.Spread salts = new JoinRounds.Spread(keys, join.keyField(), spread);
      Feed<Record> matches = spread == 1 ? salts.atFirstSalt(table) : fetch(salts, fanIn);
      Trial<Join.Split<O>> joined =
          attempt(matches, salts, null, machines(matches.count(), clump) << attempt);
      if (!joined.overflowed()) {
        return joined.result();
      }
      spread = known ? spread : widened(spread, joined);
    }
    throw new RunException("a join overflowed a machine " + MAX_ATTEMPTS + " times");
  }

  /** The overload counts what the machine received, and it would have sent more. */
  private long widened(long spread, Trial<?> overflow) {
    double widening = spread == 1 ? 4.0 * pairWords / records.widest() : 2;
    return (long) Math.ceil(spread * overflow.overload() * widening);
  }

  private long machines(long matches, long clump) {
    return Loads.machinesForClumps(Math.max(records.count(), matches), capacity, clump);
  }

  private Trial<Join.Split<O>> attempt(
      Feed<Record> matches,
      JoinRounds.Spread salts,
      JoinRounds.@Nullable Heavy heavy,
      long machines) {
    return mpc.tryRun(
        new JoinRounds.Hashed<>(join, records, matches, table.type(), salts, heavy, machines));
  }

  /** Returns the table's record for each key and salt in use, behind that salt. */
  private Feed<Record> fetch(JoinRounds.Spread salts, long fanIn) {
    Feed<Record> all = salts.requests(records, table.type());
    // A combiner repeats a request once per flush. If that is seldom, it needs no job to drop them.
    long repeats = TASKS_ALLOWED_FOR + all.words() / mpc.space();
    boolean combine = salts.spread() * repeats <= fanIn;
    Feed<Record> requests =
        combine ? all.combined(all.type().fields(), null) : Feed.of(Aggregate.distinct(mpc, all));
    Join<Record, R, Record> answer =
        new Join<>(
            "answer requests",
            0,
            table.type().between(1, 0),
            (request, match, out) ->
                match != null
                    && out.putLong(request.word(request.words() - 1)).putAll(match).keep());
    return Feed.of(
        new HashJoin<>(mpc, answer, requests, table)
            .spreadingAll(salts.keys().fork(1), 1, combine ? Long.MAX_VALUE : salts.spread())
            .rest());
  }
}
