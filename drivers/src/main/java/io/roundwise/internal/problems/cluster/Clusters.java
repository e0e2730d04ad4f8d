package io.roundwise.internal.problems.cluster;

import static java.util.Objects.requireNonNull;

import io.roundwise.graph.Label;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Figures;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Groups;
import java.util.List;

/**
 * A clustering in which every vertex knows its cluster's smallest vertex and size.
 *
 * @param pairs of vertices that share a cluster
 */
record Clusters(Output<Member> members, Counter pairs, Counter largest, Figures sizes) {
  private record Whole(long group, long smallest, long size) {
    Whole plus(Whole other) {
      return new Whole(group, Math.min(smallest, other.smallest), size + other.size);
    }
  }

  private record Seat(long group, long vertex) {}

  private Clusters(Plan plan) {
    this(
        plan.output("members", Member.class),
        plan.sum("pairs"),
        plan.max("largest cluster"),
        plan.figures());
  }

  /** Takes one job if every group fits a machine, and otherwise three. */
  static Clusters of(Mpc mpc, Feed<Label> grouped, Dataset<Member> alone, long likelyLargest) {
    long heaviest = Member.TYPE.width() * likelyLargest;
    return Groups.run(
        mpc,
        new SizeClusters(grouped, alone, heaviest),
        heaviest,
        () -> ofLargeGroups(mpc, grouped, alone));
  }

  Ending<Label> asAnswer(Mpc mpc, long disagreements) {
    Feed<Label> labels = Feed.of(members).map(Label.class, v -> new Label(v.vertex(), v.cluster()));
    return Ending.storing(mpc, "list clusters", labels)
        .then(found -> found.withValue(disagreements).withClusters(List.of(sizes)));
  }

  private static Clusters ofLargeGroups(Mpc mpc, Feed<Label> grouped, Dataset<Member> alone) {
    Dataset<Whole> wholes =
        Aggregate.byKey(
            mpc,
            "add up members",
            grouped.map(Whole.class, v -> new Whole(v.component(), v.vertex(), 1)),
            1,
            Whole::plus);
    Feed<Member> members =
        grouped.lookUp(
            mpc,
            "tell members",
            Feed.of(wholes),
            Label::component,
            Member.class,
            (v, whole) -> new Member(v.vertex(), requireNonNull(whole).smallest, whole.size));
    return mpc.run(new ListMembers(members.concat(Feed.of(alone))));
  }

  /** Writes a member, and counts a cluster at its smallest vertex. */
  private void add(Member member) {
    members.add(member);
    if (member.vertex() == member.cluster()) {
      pairs.add(member.size() * (member.size() - 1) / 2);
      largest.add(member.size());
      sizes.addCluster(member.size(), member.cluster());
    }
  }

  private record ListMembers(Feed<Member> members) implements Round<Clusters> {
    @Override
    public Clusters plan(Plan plan) {
      Clusters out = new Clusters(plan);
      members.into(plan, (row, position) -> out.add(row.get()));
      return out;
    }
  }

  private record SizeClusters(Feed<Label> grouped, Dataset<Member> alone, long heaviest)
      implements Round<Clusters> {
    @Override
    public Clusters plan(Plan plan) {
      Groups groups = new Groups(plan).heaviest(heaviest).sending(Member.TYPE.width());
      Records<Seat> seats =
          groups.of(grouped.map(Seat.class, v -> new Seat(v.component(), v.vertex())), 1);
      Clusters out = new Clusters(plan);
      plan.map(alone, out::add);
      groups.forEach(
          () -> {
            long smallest = seats.get(0).vertex;
            seats.forEach(seat -> out.add(new Member(seat.vertex, smallest, seats.size())));
          });
      return out;
    }
  }
}
