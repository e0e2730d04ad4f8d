package io.roundwise.internal.output;

import io.roundwise.graph.Label;
import io.roundwise.internal.engine.task.ClusterSizes;
import io.roundwise.internal.engine.task.ClusterTally;
import io.roundwise.internal.engine.task.IoPlan;
import io.roundwise.internal.names.Name;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Row;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import io.roundwise.primitives.Groups;
import io.roundwise.primitives.KeyCounts;
import io.roundwise.primitives.KeyTable;
import io.roundwise.primitives.Merge;
import java.util.List;
import java.util.function.Supplier;

/** The job that finds the sizes of a labelling's clusters, where no earlier one has. */
final class ClusterCounts {
  /** The word at which a member's name starts, if it has one. */
  static final int NAME = 2;

  private ClusterCounts() {}

  /** What the summary says of the clusters, and each one's label, size and smallest name. */
  record Counted<T>(ClusterTally tally, Output<T> named, KeyCounts heavy) {}

  /**
   * Returns none unless the answer is a labelling. If its algorithm has not counted them, this
   * takes one job, or more if a cluster is in more Mappers' hands than a machine can hear from.
   */
  static List<ClusterSizes> of(Mpc mpc, Found<?> found) {
    Dataset<?> labels = found.answer();
    if (!labels.type().equals(Label.TYPE) || labels.isEmpty()) {
      return List.of();
    }
    List<ClusterSizes> counted = ClusterTally.sum(found.clusters());
    Feed<Degree> members =
        Feed.of(labels)
            .mapRows(
                Degree.TYPE, (label, position, to) -> to.putLong(label.word(1)).putLong(1).keep());
    return counted.isEmpty() ? count(mpc, "measure clusters", members).tally.sizes() : counted;
  }

  /** Like the other, for members that are a label and a name. */
  static Counted<Record> findingSmallestNames(Mpc mpc, Feed<Record> members) {
    Feed<Record> ones =
        members.mapRows(
            Name.TYPE.between(NAME, 0),
            1,
            (member, position, to) ->
                to.putLong(member.word(0)).putLong(1).putWords(member, 1, member.words()).keep());
    Counted<Record> counted = count(mpc, "find smallest names", ones);
    counted.heavy.noteOn(mpc, members, counted.named);
    return counted;
  }

  private static <T> Counted<T> count(Mpc mpc, String name, Feed<T> members) {
    Merge<T> adding = Merge.countedLeast(members.type());
    Supplier<Feed<T>> addedUp =
        () -> Feed.of(Aggregate.byKey(mpc, "add up members", members, 1, adding));
    return Groups.run(
        mpc,
        new CountMembers<>(name, members),
        0,
        () -> mpc.run(new CountMembers<>(name, addedUp.get())));
  }

  private record CountMembers<T>(String name, Feed<T> members)
      implements IoPlan.IoRound<Counted<T>> {
    @Override
    public Counted<T> planIo(IoPlan plan) {
      Groups byLabel = new Groups(plan);
      Merge<T> adding = Merge.countedLeast(members.type());
      Inbox<T> counts = byLabel.route(members.combined(1, adding), 1);
      Counted<T> out =
          new Counted<>(
              ClusterTally.of(plan, "clusters"),
              plan.output("named clusters", members.type()),
              new KeyCounts(plan, "largest cluster"));
      byLabel.forEachMachine(
          () -> {
            KeyTable<T> clusters = new KeyTable<>(members.type(), 1, adding);
            clusters.addAll(counts.received());
            clusters.flush(cluster -> add(cluster, out));
          });
      return out;
    }

    private void add(Row<T> cluster, Counted<T> out) {
      out.heavy.add(cluster.word(0), cluster.word(1));
      if (cluster.words() == NAME) {
        out.tally.add(0, cluster.word(1), cluster.word(0));
      } else {
        out.tally.add(0, cluster.word(1), cluster, NAME);
        out.named.add(cluster);
      }
    }
  }
}
