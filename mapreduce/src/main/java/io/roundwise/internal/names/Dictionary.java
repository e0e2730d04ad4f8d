package io.roundwise.internal.names;

import static io.roundwise.internal.phrases.Phrases.quoted;
import static java.util.Objects.requireNonNull;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.engine.task.ClusterTally;
import io.roundwise.internal.engine.task.StoredDataset;
import io.roundwise.internal.engine.task.TextOutput;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Scope;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.EndsJoin;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Groups;
import io.roundwise.primitives.Join;
import io.roundwise.primitives.Pointer;
import io.roundwise.primitives.Sort;
import io.roundwise.primitives.Subgraphs;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.Serializable;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Ties the ids of a run to the vertices as the user wrote them. An integer is its own id, and then
 * the dictionary is the identity and takes no job. A name's id is its hash, or else its rank.
 * Rounds build the dictionary, so it may be far larger than a machine.
 *
 * <p>A row can end in an entry, which is a {@link Name} or an integer. Such a row has no class.
 *
 * @param entries each vertex once. Integers need not be listed
 * @param hash null for integers
 * @param isRanked whether the entries are in order, and ids are their positions
 */
public record Dictionary(Dataset<?> entries, Name.@Nullable Hash hash, boolean isRanked)
    implements Serializable {
  public static final Dictionary INTEGERS =
      new Dictionary(new StoredDataset<>(Vertex.TYPE, List.of()), null, /* isRanked= */ false);

  /** The length of a long's digits, and their words. */
  private static final int INTEGER_TEXT_WORDS = 4;

  /** Takes the names that the map tasks saw, with repeats. Throws if two share a hash. */
  public static Dictionary of(Mpc mpc, Dataset<Name> seen, Name.Hash hash) {
    Checked checked =
        Groups.run(
            mpc,
            new CheckNames(seen, hash),
            0,
            () -> mpc.run(new CheckNames(Aggregate.distinct(mpc, seen), hash)));
    if (checked.clashes().value() > 0) {
      throw new Name.Clash();
    }
    return new Dictionary(checked.names(), hash, /* isRanked= */ false);
  }

  /** Puts two vertices, as the user knows them, in place of {a} and {b}. */
  public String fillIn(Mpc mpc, String template, long a, long b) {
    return Pattern.compile("\\{[ab]}")
        .matcher(template)
        .replaceAll(
            slot -> Matcher.quoteReplacement(describe(mpc, slot.group().equals("{a}") ? a : b)));
  }

  public boolean hasNames() {
    return hash != null;
  }

  /** Returns the dictionary of some of the entries, which keep the ids that they were read with. */
  public Dictionary only(Dataset<?> some) {
    return new Dictionary(some, hash, /* isRanked= */ false);
  }

  /** Sorts the entries, unless one machine has done so already. */
  public Dictionary ranked(Mpc mpc, boolean areSorted) {
    return new Dictionary(
        areSorted ? entries : Sort.ascending(mpc, entries), hash, /* isRanked= */ true);
  }

  /** Returns the type of an entry behind so many numbers. */
  public RecordType<Record> behind(int numbers) {
    return entries.type().between(numbers, 0);
  }

  /** Returns the id with which the entry at a word of a row was read. */
  public long idAsRead(Row<?> row, int at) {
    return hash == null ? row.word(at) : hash.of(row, at);
  }

  public void print(Row<?> row, int at, TextOutput line) {
    if (hash == null) {
      line.putLong(row.word(at));
    } else {
      line.putText(row.text(at));
    }
  }

  /** Counts a cluster whose label is the entry at a word of a row. */
  public void count(ClusterTally clusters, int column, long size, Row<?> row, int at) {
    if (hash == null) {
      clusters.add(column, size, row.word(at));
    } else {
      clusters.add(column, size, row, at);
    }
  }

  /** Returns each entry behind its id. */
  public Feed<Record> byId() {
    return Feed.of(entries)
        .mapRows(
            behind(1),
            1,
            (entry, rank, to) ->
                to.putLong(isRanked ? rank : idAsRead(entry, 0)).putAll(entry).keep());
  }

  /** Gives the vertices in two neighbouring words their ids, in ascending order if asked. */
  public <T> Dataset<T> renumber(Mpc mpc, Dataset<T> asRead, int first, boolean ascending) {
    if (!isRanked) {
      return asRead;
    }
    Feed<Pointer> ranks =
        Feed.of(entries)
            .mapRows(
                Pointer.TYPE,
                (entry, rank, to) -> to.putLong(idAsRead(entry, 0)).putLong(rank).keep());
    return new EndsJoin<T, Pointer, T>(
            "number vertices",
            first,
            asRead.type(),
            (row, atFirst, atSecond, out) -> {
              long u = requireNonNull(atFirst).word(1);
              long v = requireNonNull(atSecond).word(1);
              boolean swap = ascending && u > v;
              out.putWords(row, 0, first).putLong(swap ? v : u).putLong(swap ? u : v);
              return out.putWords(row, first + 2, row.words()).keep();
            })
        .run(mpc, Feed.of(asRead), ranks);
  }

  /** Drops the id that starts each record of numbers, and ends the record with its entry. */
  public <T> Feed<Record> spell(Mpc mpc, String job, Feed<T> records) {
    int width = records.widest();
    if (records.count() == 0) {
      return Feed.empty(behind(width - 1));
    } else if (hash == null && !isRanked) {
      return records.mapRows(
          behind(width - 1),
          (row, at, to) -> to.putWords(row, 1, width).putLong(row.word(0)).keep());
    }
    return Feed.of(
        new Join<T, Record, Record>(
                job,
                0,
                behind(width - 1),
                (row, entry, out) ->
                    out.putWords(row, 1, width)
                        .putWords(requireNonNull(entry), 1, entry.words())
                        .keep())
            .byHashing(mpc, records, byId()));
  }

  /**
   * Like {@link #spell}, for a label of each vertex. Labels are likelier than names to fit a
   * broadcast.
   */
  public Feed<Record> behindLabels(Mpc mpc, String job, Dataset<Label> labels) {
    if (hash == null) {
      return spell(mpc, job, Feed.of(labels));
    }
    return Feed.of(
        new Join<Record, Label, Record>(
                job,
                0,
                behind(1),
                (entry, label, out) ->
                    label != null
                        && out.putLong(label.word(1)).putWords(entry, 1, entry.words()).keep())
            .run(mpc, byId(), labels));
  }

  /** Returns the vertices of a graph, as records of their text and their id. */
  public <T> Dataset<T> asText(Mpc mpc, Graph<Edge> graph, RecordType<T> type) {
    if (hash == null) {
      return Aggregate.distinct(
          mpc,
          Subgraphs.ends(Feed.of(graph.edges().union(graph.loops())))
              .mapRows(
                  type,
                  INTEGER_TEXT_WORDS,
                  (end, at, to) -> to.putText(Long.toString(end.word(0))).putAll(end).keep()));
    }
    return byId()
        .mapRows(
            type,
            0,
            (name, at, to) -> to.putWords(name, 1, name.words()).putLong(name.word(0)).keep())
        .store(mpc, "list new vertices");
  }

  /** Returns one vertex for a message. A name takes a job. */
  public String describe(Mpc mpc, long id) {
    if (hash == null) {
      return Long.toString(id);
    }
    try (Scope scope = mpc.scope()) {
      Feed<Name> one =
          byId()
              .mapRows(
                  Name.TYPE,
                  0,
                  (name, at, to) ->
                      name.word(0) == id && to.putWords(name, 1, name.words()).keep());
      return quoted(mpc.collect(scope.keep(one.store(mpc, "fetch a name"))).get(0).text());
    }
  }

  private record Checked(Output<Name> names, Counter clashes) {}

  /** Brings the names of each hash together. If one machine gets them all, it sorts them. */
  private record CheckNames(Dataset<Name> seen, Name.Hash hash) implements Round<Checked> {
    @Override
    public Checked plan(Plan plan) {
      Groups byHash = new Groups(plan);
      Inbox<Name> inbox = byHash.route(Feed.of(seen), name -> hash.of(name, 0));
      Checked out = new Checked(plan.output("names", Name.TYPE), plan.sum("shared hashes"));
      byHash.forEachMachine(
          () -> {
            Records<Name> names =
                seen.words() <= plan.space() ? inbox.received().sort() : inbox.received();
            Long2IntMap firstWith = new Long2IntOpenHashMap(names.size());
            firstWith.defaultReturnValue(-1);
            RowBuilder<Name> name = Name.TYPE.newRow();
            for (int i = 0; i < names.size(); i++) {
              int first = firstWith.putIfAbsent(hash.of(name.clear().putAll(names.row(i)), 0), i);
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
}
