package io.roundwise.internal.input;

import static java.util.Objects.requireNonNull;

import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Scope;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.EndsJoin;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Groups;
import io.roundwise.primitives.Pointer;
import io.roundwise.primitives.PrefixSums;
import io.roundwise.primitives.Sort;
import io.roundwise.primitives.Subgraphs;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The dictionary of a graph whose vertices are names. It is built by rounds, so it may be far
 * larger than a machine.
 *
 * @param all every name once
 * @param hash gives a name's id. If it is null, the names are in UTF-8 order and ids are their
 *     ranks
 */
public record Names(Dataset<Name> all, @Nullable Hash hash) {
  public record Name(String text) {
    public static final RecordType<Name> TYPE = RecordType.of(Name.class);
  }

  /** Two names share a hash, so they must be read again with another. */
  static final class Clash extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** What stands for a name unless it has its rank. */
  public record Hash(Randomness random, long mask) implements Serializable {
    static Hash attempt(int number) {
      return new Hash(new Randomness(number).fork("names"), -1L);
    }

    long of(Row<Name> name) {
      return of(name, 0);
    }

    /** For a name that ends a row. */
    public long of(Row<?> row, int from) {
      return random.hash(row, from, row.words()) & mask;
    }
  }

  /** Takes the names that the map tasks saw, with repeats. Returns nothing if two share a hash. */
  static Optional<Names> of(Mpc mpc, Dataset<Name> seen, Hash hash) {
    Checked checked =
        Groups.run(
            mpc,
            new CheckNames(seen, hash),
            0,
            () -> mpc.run(new CheckNames(Aggregate.distinct(mpc, seen), hash)));
    return checked.clashes().value() > 0
        ? Optional.empty()
        : Optional.of(new Names(checked.names(), hash));
  }

  /** Returns the S at which a few records with two of the longest names each fit a machine. */
  static long spaceToJoin(Dataset<Name> names) {
    return 8L * (names.widest() + 4);
  }

  /** Sorts the names, unless one machine has done so already. */
  Names ranked(Mpc mpc, boolean areSorted) {
    return new Names(areSorted ? all : Sort.ascending(mpc, all), null);
  }

  /** Returns each name behind its id. */
  public Feed<Record> byId() {
    Hash ids = hash;
    return ids == null
        ? PrefixSums.ranks(all)
        : Feed.of(all)
            .mapRows(
                Name.TYPE.between(1, 0),
                1,
                (name, at, to) -> to.putLong(ids.of(name)).putAll(name).keep());
  }

  private record Checked(Output<Name> names, Counter clashes) {}

  /** Brings the names of each hash together. If one machine gets them all, it sorts them. */
  private record CheckNames(Dataset<Name> seen, Hash hash) implements Round<Checked> {

    @Override
    public Checked plan(Plan plan) {
      Groups byHash = new Groups(plan);
      Inbox<Name> inbox = byHash.route(Feed.of(seen), name -> hash.of(name));
      Checked out = new Checked(plan.output("names", Name.TYPE), plan.sum("shared hashes"));
      byHash.forEachMachine(
          () -> {
            Records<Name> names =
                seen.words() <= plan.space() ? inbox.received().sort() : inbox.received();
            Long2IntMap firstWith = new Long2IntOpenHashMap(names.size());
            firstWith.defaultReturnValue(-1);
            RowBuilder<Name> name = Name.TYPE.newRow();
            for (int i = 0; i < names.size(); i++) {
              int first = firstWith.putIfAbsent(hash.of(name.clear().putAll(names.row(i))), i);
              if (first < 0) {
                out.names().add(name);
              } else if (name.compareWith(names.row(first)) != 0) {
                out.clashes().add(1);
              }
            }
          });

      return out;
    }
  }

  /** Sorts the names that one machine holds, and returns the rank for each hash. */
  static Long2LongMap rankOnOneMachine(Records<Name> seen, Hash hash, Records<Name> sorted) {
    sortDistinct(seen, sorted);
    Long2LongMap ranks = new Long2LongOpenHashMap(sorted.size());
    for (int rank = 0; rank < sorted.size(); rank++) {
      ranks.put(hash.of(sorted.row(rank)), rank);
    }
    if (ranks.size() < sorted.size()) {
      throw new OneJob.Declined();
    }
    return ranks;
  }

  /**
   * Replaces the hashes of edges that one machine holds with their ranks among the names that it
   * holds.
   */
  public static <E> OneJob.Gathered<E> inRanks(Records<E> edges, Records<Name> seen, Hash hash) {
    Records<Name> sorted = new Records<>(Name.TYPE);
    Long2LongMap ranks = rankOnOneMachine(seen, hash, sorted);
    int first = Subgraphs.firstEnd(edges.type());
    for (int i = 0; i < edges.size(); i++) {
      long u = ranks.get(edges.word(i, first));
      long v = ranks.get(edges.word(i, first + 1));
      edges.setWord(i, first, Math.min(u, v));
      edges.setWord(i, first + 1, Math.max(u, v));
    }
    return new OneJob.Gathered<>(edges, sorted);
  }

  /** Replaces the hashes in two neighbouring words with ranks, in ascending order if asked. */
  <T> Dataset<T> toRanks(Mpc mpc, Dataset<T> records, int first, boolean ascending, Hash hashes) {
    Feed<Pointer> ranks =
        Feed.of(all)
            .mapRows(
                Pointer.TYPE, (name, rank, to) -> to.putLong(hashes.of(name)).putLong(rank).keep());
    return new EndsJoin<T, Pointer, T>(
            "number vertices",
            first,
            records.type(),
            (row, atFirst, atSecond, out) -> {
              long u = requireNonNull(atFirst).word(1);
              long v = requireNonNull(atSecond).word(1);
              boolean swap = ascending && u > v;
              out.putWords(row, 0, first).putLong(swap ? v : u).putLong(swap ? u : v);
              return out.putWords(row, first + 2, row.words()).keep();
            })
        .run(mpc, Feed.of(records), ranks);
  }

  /** Fetches one name, for a message. */
  public String lookUp(Mpc mpc, long id) {
    try (Scope scope = mpc.scope()) {
      Feed<Name> one =
          byId()
              .mapRows(
                  Name.TYPE,
                  0,
                  (name, at, to) ->
                      name.word(0) == id && to.putWords(name, 1, name.words()).keep());
      return mpc.collect(scope.keep(one.store(mpc, "fetch a name"))).get(0).text();
    }
  }

  private static void sortDistinct(Records<Name> names, Sink<Name> out) {
    names.sort();
    RowBuilder<Name> last = Name.TYPE.newRow();
    for (int i = 0; i < names.size(); i++) {
      if (i == 0 || names.row(i).compareWith(last) != 0) {
        out.add(last.clear().putAll(names.row(i)));
      }
    }
  }
}
