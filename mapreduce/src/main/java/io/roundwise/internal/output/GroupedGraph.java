package io.roundwise.internal.output;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Streams;
import io.roundwise.graph.Label;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.model.HeavyKeys;
import io.roundwise.internal.names.Dictionary;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Space;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Join;
import io.roundwise.primitives.Merge;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.Serializable;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The edges of a graph and the entries of its vertices, each behind the label of its component. A
 * component is small if one machine can write its lines, and otherwise large.
 *
 * @param heavy the components of many words, if they are few enough to broadcast. Otherwise all
 *     count as large
 * @param heaviest the words that the largest component would have on a machine
 */
public record GroupedGraph(
    Feed<?> edges,
    Feed<?> members,
    Dictionary names,
    int columns,
    @Nullable Dataset<HeavyKeys.Key> heavy,
    long heaviest)
    implements Serializable {
  /** A component shares its machine with others, so it may fill only a part. */
  private static final int SHARE = 3;

  /** The large components, with a dictionary whose ids order as the vertices do. */
  public record Large(Dataset<WeightedEdge> edges, Dictionary names) {}

  /** Takes edges whose weights are levels, and the components at the last level. */
  public static GroupedGraph of(
      Mpc mpc,
      Dataset<WeightedEdge> levelled,
      Dataset<Label> labels,
      Dictionary names,
      int columns) {
    Feed<?> edges =
        Feed.of(
            new Join<WeightedEdge, Label, Record>(
                    "group edges",
                    WeightedEdge.U,
                    WeightedEdge.TYPE.between(1, 0),
                    (edge, label, out) ->
                        out.putLong(requireNonNull(label).word(1)).putAll(edge).keep())
                .run(mpc, Feed.of(levelled), labels));
    Feed<?> members = names.behindLabels(mpc, "group names", labels);
    long line = lineWords(members, columns);
    mpc.requireSpace(Math.max(Space.FLOOR, line + columns + 1), "so many thresholds");
    Feed<Degree> words = weighing(edges, WeightedEdge.TYPE.width()).concat(weighing(members, line));
    Optional<HeavyKeys> heavy =
        HeavyKeys.of(
            mpc,
            Aggregate.byKey(mpc, "weigh components", words, 1, Merge.countedLeast(Degree.TYPE)));
    long heaviest = heavy.map(HeavyKeys::largest).orElse(0L);
    return new GroupedGraph(
        edges,
        members,
        names,
        columns,
        heaviest <= mpc.space() / SHARE
            ? mpc.empty(HeavyKeys.Key.TYPE)
            : heavy.filter(keys -> keys.areFew(mpc.space())).map(HeavyKeys::keys).orElse(null),
        heaviest);
  }

  /** Takes no job if all are small. An integer keeps its id if that has so many bits to spare. */
  public Large large(Mpc mpc, int spareBits) {
    if (heavy != null && heavy.isEmpty()) {
      return new Large(mpc.empty(WeightedEdge.TYPE), names.only(mpc.empty(names.behind(0))));
    }
    Apart apart = mpc.run(new SetLargeComponentsApart(this, spareBits));
    Dictionary own = names.only(apart.vertices());
    if (names.hasNames() || apart.longIds().value() > 0 || isCrowded(mpc.space())) {
      own = own.ranked(mpc, /* areSorted= */ false);
    }
    return new Large(own.renumber(mpc, apart.edges(), WeightedEdge.U, /* ascending= */ true), own);
  }

  /** Returns the most words that a vertex of a large component has with its labels. */
  int labelledWords() {
    return lineWords(members, columns) + columns + 1;
  }

  /** Returns the most words that must be on one machine. */
  long mostWords(long space) {
    return Math.max(labelledWords(), Math.min(heaviest, space / SHARE));
  }

  /**
   * Tells whether so few lines fit a machine that chance would overfill one. A small component is
   * then one vertex.
   */
  boolean isCrowded(long space) {
    return 2L * SHARE * lineWords(members, columns) > space;
  }

  /** Declares what Mappers need to tell a large component's label. */
  LongPredicate isLarge(Plan plan) {
    if (heavy == null) {
      return label -> true;
    }
    Supplier<LongSet> large =
        plan.broadcastToMappers(
            heavy,
            all ->
                LongOpenHashSet.toSet(
                    Streams.stream(all)
                        .filter(key -> key.records() > plan.space() / SHARE)
                        .mapToLong(HeavyKeys.Key::key)));
    return label -> large.get().contains(label);
  }

  /** Returns the rows of some components without their labels. */
  static <T> Feed<T> bare(Feed<?> rows, RecordType<T> type, LongPredicate wanted) {
    return rows.mapRows(
        type,
        0,
        (row, at, to) -> wanted.test(row.word(0)) && to.putWords(row, 1, row.words()).keep());
  }

  private static Feed<Degree> weighing(Feed<?> rows, long words) {
    return rows.mapRows(
        Degree.TYPE, (row, at, to) -> to.putLong(row.word(0)).putLong(words).keep());
  }

  private static int lineWords(Feed<?> members, int columns) {
    return (columns + 1) * (members.widest() - 1);
  }

  private record Apart(Output<WeightedEdge> edges, Output<Record> vertices, Counter longIds) {}

  private record SetLargeComponentsApart(GroupedGraph graph, int spareBits)
      implements Round<Apart> {
    @Override
    public Apart plan(Plan plan) {
      Apart out =
          new Apart(
              plan.output("edges", WeightedEdge.TYPE),
              plan.output("vertices", graph.names.behind(0)),
              plan.sum("long ids"));
      LongPredicate isLarge = graph.isLarge(plan);
      bare(graph.edges, WeightedEdge.TYPE, isLarge).into(plan, (edge, at) -> out.edges.add(edge));
      bare(graph.members, out.vertices.type(), isLarge)
          .into(
              plan,
              (vertex, at) -> {
                out.vertices.add(vertex);
                out.longIds.add(
                    (vertex.word(0) << spareBits) >> spareBits == vertex.word(0) ? 0 : 1);
              });
      return out;
    }
  }
}
