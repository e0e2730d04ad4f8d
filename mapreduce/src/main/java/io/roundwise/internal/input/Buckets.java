package io.roundwise.internal.input;

import static io.roundwise.internal.phrases.Phrases.grouped;
import static io.roundwise.internal.phrases.Phrases.listed;
import static io.roundwise.internal.phrases.Phrases.quoted;
import static java.util.Objects.requireNonNull;

import io.roundwise.graph.Edge;
import io.roundwise.internal.engine.task.ClusterTally;
import io.roundwise.internal.engine.task.IoPlan;
import io.roundwise.internal.input.survey.Reading;
import io.roundwise.mpc.Combiner;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Groups;
import io.roundwise.primitives.Join;
import io.roundwise.primitives.KeyTable;
import io.roundwise.primitives.Merge;
import java.util.List;
import java.util.Optional;

/**
 * Connects the vertices that share a key, by an edge from each to one of them. No pairs are listed.
 */
final class Buckets {
  private static final Merge<Keyed> COUNT_ROWS = new Merge.Counts<>(Keyed.TYPE);

  private static final int NAMED_KEYS = 3;

  private Buckets() {}

  /** One vertex that has a key, standing for so many rows whose vertices are connected to it. */
  record Keyed(String key, long rows, long vertex) {
    static final RecordType<Keyed> TYPE = RecordType.of(Keyed.class);
  }

  @FunctionalInterface
  interface Link {
    void between(long u, long v);
  }

  /** Keeps the first vertex of each key, and links every later one to it. */
  static final class Linker implements Combiner<Keyed> {
    private final KeyTable<Keyed> first = new KeyTable<>(Keyed.TYPE, 1, COUNT_ROWS);
    private final Link link;

    Linker(Link link) {
      this.link = link;
    }

    @Override
    public void add(Row<Keyed> row) {
      Row<Keyed> known = first.find(row, 0, row.words(1));
      if (known != null && vertexOf(known) != vertexOf(row)) {
        link.between(vertexOf(known), vertexOf(row));
      }
      first.add(row);
    }

    @Override
    public long words() {
      return first.words();
    }

    @Override
    public void flush(Sink<Keyed> out) {
      first.flush(out);
    }
  }

  record Linked(Dataset<Edge> edges, ClusterTally keys) {}

  /** Takes one job, unless a key comes from more Mappers than a machine can hear from. */
  static Linked link(Mpc mpc, Dataset<Keyed> keyed) {
    return Groups.run(mpc, new LinkBuckets(keyed), 0, () -> linkToFirstItems(mpc, keyed));
  }

  private static Linked linkToFirstItems(Mpc mpc, Dataset<Keyed> keyed) {
    Dataset<Keyed> firsts = Aggregate.byKey(mpc, "find first items", Feed.of(keyed), 1, COUNT_ROWS);
    Dataset<Edge> edges =
        new Join<Keyed, Keyed, Edge>(
                "link to first items",
                0,
                Edge.TYPE,
                (row, first, out) -> {
                  long u = vertexOf(row);
                  long v = vertexOf(requireNonNull(first));
                  return u != v && out.putLong(Math.min(u, v)).putLong(Math.max(u, v)).keep();
                })
            .run(mpc, Feed.of(keyed), firsts);
    return new Linked(edges, mpc.run(new LinkBuckets(firsts)).keys());
  }

  /** Links all records of their keys, and counts each key's rows. */
  static void linkAll(Records<Keyed> keyed, Link link, ClusterTally keys) {
    Linker linker = new Linker(link);
    linker.addAll(keyed);
    linker.flush(row -> keys.add(0, row.word(row.words(1)), row, 0));
  }

  /** A placeholder such as "unknown" shows here. */
  static Optional<String> describe(ClusterTally keys, Reading reading) {
    List<String> largest =
        keys.sizes().stream()
            .flatMap(sizes -> sizes.largest().stream())
            .limit(NAMED_KEYS)
            .map(
                key -> {
                  String column = reading.titleOfKeySpace(key.name().charAt(0));
                  return quoted(key.name().substring(1))
                      + (column.isBlank() ? "" : " of " + quoted(column))
                      + " with "
                      + grouped(key.size());
                })
            .toList();
    return largest.isEmpty()
        ? Optional.empty()
        : Optional.of("The keys with the most rows: %s.".formatted(listed(largest)));
  }

  private static long vertexOf(Row<Keyed> row) {
    return row.word(row.words() - 1);
  }

  private record LinkBuckets(Dataset<Keyed> keyed) implements IoPlan.IoRound<Linked> {
    @Override
    public Linked planIo(IoPlan plan) {

      Output<Edge> edges = plan.output("edges", Edge.TYPE);
      Link link = (u, v) -> edges.add(Edge.between(u, v));
      Groups byKey = new Groups(plan);
      Inbox<Keyed> inbox = byKey.route(Feed.of(keyed), 1);
      ClusterTally keys = ClusterTally.of(plan, "largest keys");
      byKey.forEachMachine(() -> linkAll(inbox.received(), link, keys));
      return new Linked(edges, keys);
    }
  }
}
