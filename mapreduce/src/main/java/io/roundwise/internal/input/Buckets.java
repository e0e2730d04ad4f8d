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
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Groups;
import io.roundwise.primitives.Join;
import io.roundwise.primitives.KeyTable;
import io.roundwise.primitives.Merge;
import it.unimi.dsi.fastutil.longs.LongLongBiConsumer;
import java.util.List;
import java.util.Optional;

/**
 * Connects the vertices that share a key, by an edge from each to one of them. No pairs are listed.
 */
final class Buckets {
  private static final Merge<Keyed> COUNT_ROWS = new Merge.Counts<>(Keyed.TYPE);

  private static final int NAMED_KEYS = 3;

  /** The first vertex of each key that a Mapper has seen. */
  private final Output<Keyed> firsts;

  private final Sink<Keyed> linker;
  private final RowBuilder<Keyed> keyed = Keyed.TYPE.newRow();

  /** Filled only in a run of one job. */
  private final ClusterTally largest;

  /** Declares its part in a reading job, whose Mappers link what they see of each key. */
  Buckets(IoPlan plan, LongLongBiConsumer link) {
    firsts = plan.output("keys", Keyed.TYPE);
    linker = plan.combine(new Linker(link), firsts);
    largest = ClusterTally.of(plan, "largest keys");
  }

  /** One vertex that has a key, standing for so many rows whose vertices are connected to it. */
  record Keyed(String key, long rows, long vertex) {
    static final RecordType<Keyed> TYPE = RecordType.of(Keyed.class);
  }

  /** Keeps the first vertex of each key, and links every later one to it. */
  private static final class Linker implements Combiner<Keyed> {
    private final KeyTable<Keyed> first = new KeyTable<>(Keyed.TYPE, 1, COUNT_ROWS);
    private final LongLongBiConsumer link;

    Linker(LongLongBiConsumer link) {
      this.link = link;
    }

    @Override
    public void add(Row<Keyed> row) {
      Row<Keyed> known = first.find(row, 0, row.words(1));
      if (known != null && vertexOf(known) != vertexOf(row)) {
        link.accept(vertexOf(known), vertexOf(row));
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

  record Linked(Dataset<Edge> edges, ClusterTally keys) {
    /** A placeholder such as "unknown" shows here. */
    Optional<String> describe(Reading reading) {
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
  }

  void add(long vertex, byte[] key) {
    linker.add(keyed.clear().putText(key, 0, key.length).putLong(1).putLong(vertex));
  }

  /** Links the Mappers' first vertices, on the machine that has got the whole input. */
  void linkReceived(IoPlan plan, LongLongBiConsumer link) {
    linkAll(plan.received(firsts), link, largest);
  }

  /**
   * Takes one job unless that is done, or more if a key comes from more Mappers than a machine can
   * hear from.
   */
  Linked link(Mpc mpc, boolean isDone) {
    return isDone || firsts.isEmpty()
        ? new Linked(mpc.empty(Edge.TYPE), largest)
        : Groups.run(mpc, new LinkBuckets(firsts), 0, () -> linkToFirstItems(mpc, firsts));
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
  private static void linkAll(Records<Keyed> keyed, LongLongBiConsumer link, ClusterTally keys) {
    Linker linker = new Linker(link);
    linker.addAll(keyed);
    linker.flush(row -> keys.add(0, row.word(row.words(1)), row, 0));
  }

  private static long vertexOf(Row<Keyed> row) {
    return row.word(row.words() - 1);
  }

  private record LinkBuckets(Dataset<Keyed> keyed) implements IoPlan.IoRound<Linked> {
    @Override
    public Linked planIo(IoPlan plan) {

      Output<Edge> edges = plan.output("edges", Edge.TYPE);
      LongLongBiConsumer link = (u, v) -> edges.add(Edge.between(u, v));
      Groups byKey = new Groups(plan);
      Inbox<Keyed> inbox = byKey.route(Feed.of(keyed), 1);
      ClusterTally keys = ClusterTally.of(plan, "largest keys");
      byKey.forEachMachine(() -> linkAll(inbox.received(), link, keys));
      return new Linked(edges, keys);
    }
  }
}
