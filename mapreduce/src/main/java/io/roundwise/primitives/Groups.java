package io.roundwise.primitives;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.primitives.Longs;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/**
 * A round's shuffle by key. It hashes the keys to as many machines as the records need, and has the
 * round run again if chance overfills one.
 *
 * <pre>{@code
 * Groups byVertex = new Groups(plan);
 * Records<Pointer> own = byVertex.of(arcs, 1);
 * byVertex.forEach(() -> degrees.add(new Degree(own.get(0).vertex(), own.size())));
 * }</pre>
 */
public final class Groups {
  /**
   * Where the heaviest key is known, machines are sized for keys of this share of the rest at most.
   */
  private static final int KNOWN_KEYS_PER_MACHINE = 8;

  private final Plan plan;
  private final List<Feed<?>> feeds = new ArrayList<>();
  private final List<Side<?>> sides = new ArrayList<>();
  private int sentWords;
  private long heaviest;
  private long machines;

  public Groups(Plan plan) {
    this.plan = plan;
  }

  /**
   * Runs a round of groups once, and takes another way if a key is too heavy for a machine.
   *
   * @param heaviest the most words of one key, or 0 if that is not known
   */
  public static <R> R run(Mpc mpc, Round<R> round, long heaviest, Supplier<R> otherwise) {
    if (heaviest >= mpc.space() * 9 / 10) {
      return otherwise.get();
    }
    Trial<R> trial = mpc.tryRun(round);
    return trial.overflowed() ? otherwise.get() : trial.result();
  }

  /** Leaves each machine room for one key of so many words. */
  public Groups heaviest(long words) {
    heaviest = words;
    return this;
  }

  /**
   * Allows for machines that send so many words for each record, where that is more than it has.
   */
  public Groups sending(int words) {
    sentWords = words;
    return this;
  }

  /** Takes so many machines, for a round that knows better what they must hold. */
  public Groups onMachines(long count) {
    machines = count;
    return this;
  }

  /**
   * Groups records by their first components. A later feed may have no key that the first lacks.
   *
   * @return a list that {@link #forEach} fills with the records of each key in turn, sorted
   */
  public <T> Records<T> of(Feed<T> records, int keyFields) {
    Side<T> side = new Side<>(route(records, keyFields), keyFields, new Records<>(records.type()));
    sides.add(side);
    return side.group;
  }

  /**
   * Sends the records that agree on their first components to one machine, for {@link
   * #forEachMachine}.
   */
  public <T> Inbox<T> route(Feed<T> records, int keyFields) {
    Randomness random = plan.random();
    return keyFields == 1 && records.type().fieldType(0) == long.class
        ? route(records, row -> row.word(0))
        : route(records, row -> random.hash(row, 0, row.words(keyFields)));
  }

  /** Like the other, for a key that is worked out from a record. */
  public <T> Inbox<T> route(Feed<T> records, ToLongFunction<Row<T>> key) {
    feeds.add(records);
    Randomness random = plan.random();
    Inbox<T> inbox = plan.inbox(records.type());
    records.into(
        plan, (row, position) -> inbox.send(random.below(machines, key.applyAsLong(row)), row));
    return inbox;
  }

  /** Declares what a machine does for each of its keys. */
  public void forEach(Runnable action) {
    forEachMachine(
        () -> {
          sides.forEach(Side::start);
          Side<?> first = sides.get(0);
          RowBuilder<?> key = first.group.type().newRow();
          while (first.hasMore()) {
            first.copyNextKey(key.clear());
            sides.forEach(side -> side.take(key));
            action.run();
          }
          checkState(sides.stream().noneMatch(Side::hasMore), "a key is not in the first feed");
        });
  }

  /** Declares what a machine does with all its keys at once, which spares sorting them. */
  public void forEachMachine(Runnable action) {
    machines = machines > 0 ? machines : machinesNeeded();
    plan.compute(machines, machine -> action.run());
    plan.retryOnOverflow();
  }

  private long machinesNeeded() {
    if (feeds.stream().mapToLong(feed -> Math.max(feed.words(), feed.count() * sentWords)).sum()
        <= plan.space()) {
      return 1;
    }
    long unit = Math.max(sentWords, feeds.stream().mapToInt(Feed::widest).max().orElseThrow());
    long words =
        feeds.stream().mapToLong(feed -> feed.count() * Math.max(sentWords, feed.widest())).sum();
    long capacity = Math.max(1, (plan.space() - heaviest) / unit);
    long clump =
        heaviest == 0
            ? Loads.typicalClump(capacity)
            : Math.min(heaviest / unit, capacity / KNOWN_KEYS_PER_MACHINE);
    return Loads.machinesForClumps(
        Loads.machinesForDealing(words, unit),
        capacity,
        Longs.constrainToRange(clump, 1, capacity));
  }

  /** Goes through what a machine received of one feed, a key at a time. */
  private static final class Side<T> {
    private final Inbox<T> inbox;
    private final int keyFields;
    private final Records<T> group;
    private int next;

    Side(Inbox<T> inbox, int keyFields, Records<T> group) {
      this.inbox = inbox;
      this.keyFields = keyFields;
      this.group = group;
    }

    void start() {
      inbox.received().sort();
      next = 0;
    }

    boolean hasMore() {
      return next < inbox.received().size();
    }

    void copyNextKey(RowBuilder<?> key) {
      Row<T> row = inbox.received().row(next);
      key.putWords(row, 0, row.words(keyFields));
    }

    void take(Row<?> key) {
      Records<T> all = inbox.received();
      for (group.clear();
          next < all.size() && KeyTable.hasKey(all, next, key, 0, key.words());
          next++) {
        group.add(all.row(next));
      }
    }
  }
}
