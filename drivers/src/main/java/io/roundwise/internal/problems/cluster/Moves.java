package io.roundwise.internal.problems.cluster;

import static java.util.Objects.requireNonNull;

import io.roundwise.graph.Label;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Groups;
import io.roundwise.primitives.Join;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Where each vertex is after a sweep.
 *
 * @param arcsWithin twice the edges within clusters, before the sweep
 */
record Moves(Output<Label> placed, Output<Member> alone, Counter arcsWithin, Counter made) {
  /** A cluster that a vertex could join, and how many neighbours it has there. */
  private record Option(long vertex, long cluster, long neighbours, long size) {
    static final RecordType<Option> TYPE = RecordType.of(Option.class);

    /** The disagreements that the vertex would save, beside being alone. */
    long gain() {
      return 2 * neighbours - size;
    }

    Option plus(Option other) {
      return new Option(vertex, cluster, neighbours + other.neighbours, size);
    }

    Option orBetter(Option other) {
      return gain() > other.gain() || (gain() == other.gain() && cluster < other.cluster)
          ? this
          : other;
    }
  }

  /**
   * Takes one job if every vertex's votes fit a machine. Otherwise they are first cut down to its
   * own cluster and the best other.
   *
   * @param votes for each arc, its head with the cluster of its tail
   */
  static Moves choose(
      Mpc mpc, Dataset<Member> members, Feed<Member> votes, double share, long largestDegree) {
    Randomness coins = mpc.random("moving vertices");
    long heaviest = Member.TYPE.width() * (largestDegree + 1);
    return Groups.run(
        mpc,
        new ChooseMoves(members, votes, Feed.empty(Option.TYPE), coins, share, heaviest),
        heaviest,
        () -> chooseAmongTwo(mpc, members, votes, coins, share));
  }

  private static Moves chooseAmongTwo(
      Mpc mpc, Dataset<Member> members, Feed<Member> votes, Randomness coins, double share) {
    Feed<Option> counted =
        Feed.of(
            Aggregate.byKey(
                mpc,
                "count neighbours",
                votes.map(Option.class, v -> new Option(v.vertex(), v.cluster(), 1, v.size())),
                2,
                Option::plus));
    Join.Split<Option> split =
        new Join<Option, Member, Option>(
                "find own clusters",
                0,
                Option.TYPE,
                (option, member, out) -> out.set(option.get()).keep())
            .settingAside(
                (option, member) -> option.get().cluster == requireNonNull(member).get().cluster())
            .split(mpc, counted, Feed.of(members));
    Dataset<Option> others =
        Aggregate.byKey(mpc, "find best clusters", Feed.of(split.rest()), 1, Option::orBetter);
    return mpc.run(
        new ChooseMoves(
            members,
            Feed.empty(Member.TYPE),
            Feed.of(others.union(split.aside())),
            coins,
            share,
            Member.TYPE.width() + 2L * Option.TYPE.width()));
  }

  private record ChooseMoves(
      Dataset<Member> members,
      Feed<Member> votes,
      Feed<Option> counted,
      Randomness coins,
      double share,
      long heaviest)
      implements Round<Moves> {
    @Override
    public Moves plan(Plan plan) {
      Groups byVertex = new Groups(plan).heaviest(heaviest);
      Records<Member> own = byVertex.of(Feed.of(members), 1);
      Records<Member> heard = byVertex.of(votes, 1);
      Records<Option> summed = byVertex.of(counted, 1);
      Moves out =
          new Moves(
              plan.output("placed", Label.class),
              plan.output("alone", Member.class),
              plan.sum("arcs within clusters"),
              plan.sum("moves"));
      byVertex.forEach(
          () -> {
            List<Option> around = count(heard);
            summed.forEach(around::add);
            decide(own.get(0), around, out);
          });
      return out;
    }

    private static List<Option> count(Records<Member> sorted) {
      List<Option> options = new ArrayList<>();
      for (int first = 0, end = 1; first < sorted.size(); end++) {
        Member vote = sorted.get(first);
        if (end == sorted.size() || !sorted.get(end).equals(vote)) {
          options.add(new Option(vote.vertex(), vote.cluster(), end - first, vote.size()));
          first = end;
        }
      }
      return options;
    }

    private void decide(Member member, List<Option> around, Moves out) {
      long within =
          around.stream()
              .filter(option -> option.cluster == member.cluster())
              .mapToLong(Option::neighbours)
              .sum();
      long staying = 2 * within - (member.size() - 1);
      Optional<Option> best =
          around.stream()
              .filter(option -> option.cluster != member.cluster())
              .reduce(Option::orBetter)
              .filter(option -> option.gain() > 0);
      boolean moves =
          best.map(Option::gain).orElse(0L) > staying && coins.uniform(member.vertex()) < share;
      out.arcsWithin.add(within);
      out.made.add(moves ? 1 : 0);
      if (moves && best.isEmpty()) {
        out.alone.add(new Member(member.vertex(), member.vertex(), 1));
      } else {
        out.placed.add(new Label(member.vertex(), moves ? best.get().cluster : member.cluster()));
      }
    }
  }
}
