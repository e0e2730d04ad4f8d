package io.roundwise.internal.linkage;

import static java.util.Objects.requireNonNull;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.spec.Domain;
import io.roundwise.internal.spec.Problem;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.EndsJoin;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Join;
import io.roundwise.primitives.Merge;
import io.roundwise.primitives.Pointer;
import io.roundwise.primitives.PrefixSums;
import io.roundwise.primitives.Sort;
import java.io.Serializable;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The labels within the components that are too large for a machine. Each level gets its own copy
 * of their vertices and of the edges that reach it, so that one run of the algorithm labels all
 * levels.
 *
 * @param vertices each behind its number, which orders as the vertex does
 * @param labels a copy's number, and the vertex that labels it. A copy without edges has none
 * @param clusters the number of a cluster's label, its size, and that vertex
 */
record LargeComponents(Feed<Record> vertices, Feed<Record> labels, Feed<Record> clusters)
    implements Serializable {
  /** A copy's number is its vertex's, followed by so many bits for the level. */
  static final int LEVEL_BITS = 5;

  private record Apart(Output<WeightedEdge> edges, Output<Record> vertices, Counter longIds) {}

  static LargeComponents label(Mpc mpc, Groups groups, Problem.Order order) {
    Spelt spelt = groups.spelt();
    if (!groups.hasLarge()) {
      return new LargeComponents(
          Feed.empty(spelt.behind(1)), Feed.empty(spelt.behind(1)), Feed.empty(spelt.behind(2)));
    }
    Apart apart = mpc.run(new SetLargeComponentsApart(groups));
    boolean areOwnNumbers =
        spelt.hash() == null && apart.longIds().value() == 0 && !groups.areCrowded(mpc.space());
    Feed<Record> vertices =
        areOwnNumbers
            ? Feed.of(apart.vertices())
                .mapRows(
                    spelt.behind(1), (vertex, at, to) -> to.putAll(vertex).putAll(vertex).keep())
            : PrefixSums.ranks(Sort.ascending(mpc, apart.vertices()));
    Dataset<WeightedEdge> edges =
        areOwnNumbers ? apart.edges() : renumbered(mpc, apart.edges(), vertices, spelt);

    int levels = groups.levels();
    Dataset<Edge> copies =
        Feed.of(edges)
            .expand(
                Edge.TYPE,
                levels,
                0,
                (edge, to, next) -> {
                  for (long level = (long) edge.real(0); level < levels; level++) {
                    next.add(
                        to.clear()
                            .putLong(copy(edge.word(1), level))
                            .putLong(copy(edge.word(2), level)));
                  }
                })
            .store(mpc, "copy edges to their levels");
    Graph<Edge> layers =
        new Graph<>(
            copies,
            mpc.empty(Edge.TYPE),
            Math.min(levels * apart.vertices().count(), 2 * copies.count()));
    Feed<Label> labels =
        Feed.of(Linkage.COMPONENTS.find(mpc, new Domain.Loaded<>(layers), order).found().answer());
    Feed<Degree> sizes =
        Feed.of(
            Aggregate.byKey(
                mpc,
                "add up members",
                labels.map(Degree.TYPE, copy -> new Degree(copy.component(), 1)),
                1,
                Merge.countedLeast(Degree.TYPE)));

    // Each record starts with its label's vertex, which the look-up replaces with how that is
    // spelt.
    Feed<Record> labelled =
        labels.mapRows(
            Label.TYPE.between(0, 0),
            (copy, at, to) -> to.putLong(copy.word(1) >> LEVEL_BITS).putLong(copy.word(0)).keep());
    Feed<Record> sized =
        sizes.mapRows(
            Degree.TYPE.between(1, 0),
            (cluster, at, to) -> to.putLong(cluster.word(0) >> LEVEL_BITS).putAll(cluster).keep());
    return new LargeComponents(
        vertices,
        spell(mpc, labelled, areOwnNumbers ? null : vertices, spelt),
        spell(mpc, sized, areOwnNumbers ? null : vertices, spelt));
  }

  static int levelOf(long copy) {
    return (int) (copy & ((1 << LEVEL_BITS) - 1));
  }

  private static long copy(long vertex, long level) {
    return (vertex << LEVEL_BITS) | level;
  }

  private static Dataset<WeightedEdge> renumbered(
      Mpc mpc, Dataset<WeightedEdge> edges, Feed<Record> vertices, Spelt spelt) {
    Feed<Pointer> numbers =
        vertices.mapRows(
            Pointer.TYPE,
            (vertex, at, to) -> to.putLong(spelt.id(vertex, 1)).putLong(vertex.word(0)).keep());
    return new EndsJoin<WeightedEdge, Pointer, WeightedEdge>(
            "number vertices",
            WeightedEdge.U,
            WeightedEdge.TYPE,
            (edge, u, v, out) -> {
              long first = requireNonNull(u).word(1);
              long second = requireNonNull(v).word(1);
              return out.putWords(edge, 0, 1)
                  .putLong(Math.min(first, second))
                  .putLong(Math.max(first, second))
                  .keep();
            })
        .run(mpc, Feed.of(edges), numbers);
  }

  private static Feed<Record> spell(
      Mpc mpc, Feed<Record> records, @Nullable Feed<Record> vertices, Spelt spelt) {
    int width = records.widest();
    RecordType<Record> type = spelt.behind(width - 1);
    return vertices == null
        ? records.mapRows(
            type, (row, at, to) -> to.putWords(row, 1, width).putWords(row, 0, 1).keep())
        : Feed.of(
            new Join<Record, Record, Record>(
                    "name labels",
                    0,
                    type,
                    (row, vertex, out) ->
                        out.putWords(row, 1, width)
                            .putWords(requireNonNull(vertex), 1, vertex.words())
                            .keep())
                .byHashing(mpc, records, vertices));
  }

  private record SetLargeComponentsApart(Groups groups) implements Round<Apart> {
    @Override
    public Apart plan(Plan plan) {
      Apart out =
          new Apart(
              plan.output("edges", WeightedEdge.TYPE),
              plan.output("vertices", groups.spelt().behind(0)),
              plan.sum("long ids"));
      LongPredicate isLarge = groups.isLarge(plan);
      RowBuilder<WeightedEdge> edge = WeightedEdge.TYPE.newRow();
      RowBuilder<Record> vertex = groups.spelt().behind(0).newRow();
      plan.mapRows(
          groups.edges(),
          (row, at) -> {
            if (isLarge.test(row.word(0))) {
              out.edges.add(edge.clear().putWords(row, 1, row.words()));
            }
          });
      groups
          .members()
          .into(
              plan,
              (row, at) -> {
                if (isLarge.test(row.word(0))) {
                  out.vertices.add(vertex.clear().putWords(row, 1, row.words()));
                  out.longIds.add(copy(row.word(1), 0) >> LEVEL_BITS == row.word(1) ? 0 : 1);
                }
              });
      return out;
    }
  }
}
