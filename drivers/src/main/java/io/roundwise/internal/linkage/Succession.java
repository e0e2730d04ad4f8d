package io.roundwise.internal.linkage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.roundwise.graph.Label;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.linkage.EarlierGroups.Sized;
import io.roundwise.internal.linkage.StableLabels.Numbered;
import io.roundwise.internal.linkage.StableLabels.Touch;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.internal.shared.Both;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Join;
import io.roundwise.primitives.Totals;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Which label each touched component takes: that of its largest earlier group, or else its smallest
 * vertex.
 *
 * @param retired each label that ends, with its successor
 * @param added each new vertex, with its label
 * @param clusters all of them, touched or not
 * @param components their number
 */
record Succession(
    Dataset<Labelled> retired, Dataset<Labelled> added, Feed<Sized> clusters, long components) {
  /** Whether vertices and labels order by their bytes, and not as numbers. */
  record Orders(boolean verticesAreNames, boolean labelsAreNames) implements Serializable {
    int compare(Claimant a, Claimant b) {
      if (a.size != b.size) {
        return Long.compare(b.size, a.size);
      }
      return (a.size == 0 ? verticesAreNames : labelsAreNames)
          ? Arrays.compareUnsigned(a.label.getBytes(UTF_8), b.label.getBytes(UTF_8))
          : Long.compare(Long.parseLong(a.label), Long.parseLong(b.label));
    }
  }

  /**
   * An earlier group, or a new vertex as one of size 0, that could give its component the label.
   *
   * @param key one of its vertices, and then its component
   * @param members its own, and once it has won those of the whole component
   */
  record Claimant(long key, long size, long members, String label) {
    static final RecordType<Claimant> TYPE = RecordType.of(Claimant.class);

    Claimant at(long otherKey, long allMembers) {
      return new Claimant(otherKey, size, allMembers, label);
    }
  }

  private record Outcome(long size, String label, String successor) {
    static final RecordType<Outcome> TYPE = RecordType.of(Outcome.class);
  }

  static Succession of(
      Mpc mpc,
      EarlierGroups groups,
      Dataset<Numbered> touched,
      Dataset<Touch> hits,
      Dataset<Touch> firsts,
      Dataset<Label> components,
      Orders orders) {
    // An untouched group has no members in a touched component.
    Dataset<Claimant> earlier =
        new Join<Sized, Touch, Claimant>(
                "size touched groups",
                0,
                Claimant.TYPE,
                2,
                (group, first, out) -> {
                  long size = group.word(group.words(1));
                  return out.putLong(first == null ? 0 : first.word(first.words(1)))
                      .putLong(size)
                      .putLong(first == null ? 0 : size)
                      .putWords(group, 0, group.words(1))
                      .keep();
                })
            .run(mpc, Feed.of(groups.all()), firsts);
    Feed<Claimant> fresh =
        Feed.of(touched)
            .lookUp(
                mpc,
                "find new vertices",
                Feed.of(hits).map(Vertex.TYPE, hit -> new Vertex(hit.vertex())),
                Numbered::id,
                Numbered.TYPE,
                (vertex, hit) -> hit == null ? vertex : null)
            .map(Claimant.TYPE, 2, vertex -> new Claimant(vertex.id(), 0, 1, vertex.text()));
    Feed<Claimant> inTouch =
        Feed.of(earlier)
            .mapRows(Claimant.TYPE, 0, (row, at, to) -> row.word(2) > 0 && to.putAll(row).keep());
    Dataset<Claimant> claimants =
        new Join<Claimant, Label, Claimant>(
                "find components",
                0,
                Claimant.TYPE,
                (row, label, out) ->
                    out.putLong(requireNonNull(label).word(1)).putWords(row, 1, row.words()).keep())
            .run(mpc, inTouch.concat(fresh), components);
    Dataset<Claimant> winners =
        Aggregate.byKey(
            mpc,
            "choose labels",
            Feed.of(claimants),
            1,
            (a, b) -> (orders.compare(a, b) <= 0 ? a : b).at(a.key, a.members + b.members));
    Feed<Outcome> outcomes =
        Feed.of(claimants)
            .lookUp(
                mpc,
                "tell labels",
                Feed.of(winners),
                Claimant::key,
                Outcome.TYPE,
                (own, winner) -> new Outcome(own.size, own.label, requireNonNull(winner).label));
    refuseTakenLabels(mpc, groups, winners);
    Both<Labelled, Labelled> changes =
        Both.store(
            mpc,
            "list changes",
            "retired",
            outcomes.map(
                Labelled.TYPE,
                0,
                each ->
                    each.size > 0 && !each.label.equals(each.successor)
                        ? new Labelled(each.label, each.successor)
                        : null),
            "added",
            outcomes.map(
                Labelled.TYPE,
                0,
                each -> each.size == 0 ? new Labelled(each.label, each.successor) : null));
    Feed<Sized> untouched =
        Feed.of(earlier)
            .mapRows(
                Sized.TYPE,
                0,
                (row, at, to) ->
                    row.word(2) == 0
                        && to.putWords(row, 3, row.words()).putLong(row.word(1)).keep());
    return new Succession(
        changes.first(),
        changes.second(),
        untouched.concat(
            Feed.of(winners).map(Sized.TYPE, 0, winner -> new Sized(winner.label, winner.members))),
        groups.all().count() - firsts.count() + winners.count());
  }

  /** Another tool's labels need not be vertices, so a new vertex may be called like one. */
  private static void refuseTakenLabels(Mpc mpc, EarlierGroups groups, Dataset<Claimant> winners) {
    Dataset<Sized> wanted =
        Feed.of(winners)
            .map(Sized.TYPE, 0, winner -> winner.size == 0 ? new Sized(winner.label, 0) : null)
            .store(mpc, "list new labels");
    Dataset<Sized> taken =
        wanted.isEmpty()
            ? wanted
            : new Join<Sized, Sized, Sized>(
                    "check new labels",
                    0,
                    Sized.TYPE,
                    (group, same, out) -> same != null && out.putAll(group).keep())
                .run(mpc, Feed.of(groups.all()), wanted);
    if (!taken.isEmpty()) {
      throw new InputException(
          "the new vertex %s would label its component, but that is an earlier group's label; give the earlier labels a prefix that no vertex has"
              .formatted(
                  Phrases.quoted(Totals.least(mpc, "find a taken label", Feed.of(taken)).label())));
    }
  }
}
