package io.roundwise.internal.problems.components.linkage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.roundwise.graph.Label;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.problems.components.linkage.EarlierGroups.Labelled;
import io.roundwise.internal.problems.components.linkage.EarlierGroups.Numbered;
import io.roundwise.internal.problems.components.linkage.EarlierGroups.Sized;
import io.roundwise.internal.problems.components.linkage.EarlierGroups.Touch;
import io.roundwise.internal.shared.Both;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Join;
import io.roundwise.primitives.Totals;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Which label each touched component takes: that of its largest earlier group, or else its smallest
 * vertex.
 *
 * @param retired each label that ends, with its successor
 * @param added each new vertex, with its label
 * @param clusters all of them, touched or not
 * @param components their number
 * @param takenLabel a new vertex that would label its component, but is called like an earlier
 *     label
 */
record Succession(
    Dataset<Labelled> retired,
    Dataset<Labelled> added,
    Feed<Sized> clusters,
    long components,
    Optional<String> takenLabel) {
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
    /** An untouched group has no members in a touched component. */
    static Claimant of(Sized group, @Nullable Touch first) {
      return first == null
          ? new Claimant(0, group.size(), 0, group.label())
          : new Claimant(first.vertex(), group.size(), group.size(), group.label());
    }

    Claimant at(long otherKey, long allMembers) {
      return new Claimant(otherKey, size, allMembers, label);
    }
  }

  private record Outcome(long size, String label, String successor) {}

  static Succession of(Mpc mpc, EarlierGroups groups, Dataset<Label> components, Orders orders) {

    Dataset<Claimant> earlier =
        new Join<Sized, Touch, Claimant>(
                "size touched groups",
                0,
                RecordType.of(Claimant.class),
                2,
                (group, first, out) ->
                    out.set(Claimant.of(group.get(), first == null ? null : first.get())).keep())
            .run(mpc, Feed.of(groups.all()), groups.firsts());
    Feed<Claimant> fresh =
        Feed.of(groups.touched())
            .lookUp(
                mpc,
                "find new vertices",
                Feed.of(groups.hits()).map(Vertex.class, hit -> new Vertex(hit.vertex())),
                Numbered::id,
                Numbered.class,
                (vertex, hit) -> hit == null ? vertex : null)
            .map(Claimant.class, 2, vertex -> new Claimant(vertex.id(), 0, 1, vertex.text()));
    Dataset<Claimant> claimants =
        Feed.of(earlier)
            .filter(group -> group.members > 0)
            .concat(fresh)
            .lookUp(
                mpc,
                "find components",
                Feed.of(components),
                Claimant::key,
                Claimant.class,
                (own, label) -> own.at(requireNonNull(label).component(), own.members))
            .store(mpc, "find components");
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
                Outcome.class,
                (own, winner) -> new Outcome(own.size, own.label, requireNonNull(winner).label));
    Optional<String> takenLabel = findTakenLabel(mpc, groups, winners);
    Both<Labelled, Labelled> changes =
        Both.store(
            mpc,
            "list changes",
            "retired",
            outcomes.map(
                Labelled.class,
                0,
                each ->
                    each.size > 0 && !each.label.equals(each.successor)
                        ? new Labelled(each.label, each.successor)
                        : null),
            "added",
            outcomes.map(
                Labelled.class,
                0,
                each -> each.size == 0 ? new Labelled(each.label, each.successor) : null));
    Feed<Sized> untouched =
        Feed.of(earlier)
            .map(
                Sized.class,
                0,
                group -> group.members == 0 ? new Sized(group.label, group.size) : null);
    Feed<Sized> merged =
        Feed.of(winners).map(Sized.class, 0, winner -> new Sized(winner.label, winner.members));
    long count = groups.all().count() - groups.firsts().count() + winners.count();
    return new Succession(
        changes.first(), changes.second(), untouched.concat(merged), count, takenLabel);
  }

  /** Another tool's labels need not be vertices, so a new vertex may be called like one. */
  private static Optional<String> findTakenLabel(
      Mpc mpc, EarlierGroups groups, Dataset<Claimant> winners) {
    Dataset<Sized> wanted =
        Feed.of(winners)
            .map(Sized.class, 0, winner -> winner.size == 0 ? new Sized(winner.label, 0) : null)
            .store(mpc, "list new labels");
    Dataset<Sized> taken =
        wanted.isEmpty()
            ? wanted
            : new Join<Sized, Sized, Sized>(
                    "check new labels",
                    0,
                    Sized.TYPE,
                    (group, same, out) -> same != null && out.set(same.get()).keep())
                .run(mpc, Feed.of(groups.all()), wanted);
    return taken.isEmpty()
        ? Optional.empty()
        : Optional.of(Totals.least(mpc, "find a taken label", Feed.of(taken)).label());
  }
}
