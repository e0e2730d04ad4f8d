package io.roundwise.internal.linkage;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Streams;
import io.roundwise.graph.Label;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.input.Names;
import io.roundwise.internal.model.HeavyKeys;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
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
 * The edges and vertices of a graph, each behind the label of its component at the lowest
 * threshold.
 *
 * @param heavy the components of many words, if they are few enough to broadcast. Otherwise all
 *     count as large
 * @param heaviest the words that the largest component would have on a machine
 */
record Groups(
    Dataset<Record> edges,
    Feed<Record> members,
    Spelt spelt,
    int levels,
    @Nullable Dataset<HeavyKeys.Key> heavy,
    long heaviest)
    implements Serializable {
  static final RecordType<Record> EDGE = WeightedEdge.TYPE.between(1, 0);

  /** A component shares its machine with others, so it may fill only a part. */
  static final int SHARE = 3;

  static Groups of(
      Mpc mpc,
      Dataset<WeightedEdge> levelled,
      Dataset<Label> labels,
      Optional<Names> names,
      int levels) {
    Spelt spelt = new Spelt(names.map(Names::hash).orElse(null));
    Dataset<Record> edges =
        new Join<WeightedEdge, Label, Record>(
                "group edges",
                WeightedEdge.U,
                EDGE,
                (edge, label, out) ->
                    out.putLong(requireNonNull(label).word(1)).putAll(edge).keep())
            .run(mpc, Feed.of(levelled), labels);
    Feed<Record> members =
        names.isEmpty()
            ? Feed.of(labels)
                .mapRows(
                    spelt.behind(1),
                    (label, at, to) -> to.putLong(label.word(1)).putLong(label.word(0)).keep())
            : Feed.of(
                new Join<Record, Label, Record>(
                        "group names",
                        0,
                        spelt.behind(1),
                        (name, label, out) ->
                            label != null
                                && out.putLong(label.word(1))
                                    .putWords(name, 1, name.words())
                                    .keep())
                    .run(mpc, names.get().byId(), labels));
    long line = (levels + 1L) * (members.widest() - 1);
    mpc.requireSpace(Math.max(Space.FLOOR, line + levels + 1), "so many thresholds");
    Feed<Degree> words =
        Feed.of(edges)
            .mapRows(
                Degree.TYPE,
                (edge, at, to) ->
                    to.putLong(edge.word(0)).putLong(WeightedEdge.TYPE.width()).keep())
            .concat(
                members.mapRows(
                    Degree.TYPE,
                    (member, at, to) -> to.putLong(member.word(0)).putLong(line).keep()));
    Dataset<Degree> sums =
        Aggregate.byKey(mpc, "weigh components", words, 1, Merge.countedLeast(Degree.TYPE));
    Optional<HeavyKeys> heavy = HeavyKeys.of(mpc, sums);
    long heaviest = heavy.map(HeavyKeys::largest).orElse(0L);
    return new Groups(
        edges,
        members,
        spelt,
        levels,
        heaviest <= mpc.space() / SHARE
            ? mpc.empty(HeavyKeys.Key.TYPE)
            : heavy.filter(keys -> keys.areFew(mpc.space())).map(HeavyKeys::keys).orElse(null),
        heaviest);
  }

  boolean hasLarge() {
    return heavy == null || !heavy.isEmpty();
  }

  /** Returns the most words of a component that is not large. */
  long mostWords(long space) {
    return Math.min(heaviest, space / SHARE);
  }

  /** Returns the words of a vertex's line, at most. */
  long lineWords() {
    return (levels + 1L) * (members.widest() - 1);
  }

  /** Returns the most words that a vertex of a large component has with its labels. */
  long labelledWords() {
    return lineWords() + levels + 1;
  }

  /** Tells whether so few such vertices fit a machine that chance would overfill one. */
  boolean areCrowded(long space) {
    return 2 * SHARE * lineWords() > space;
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
}
