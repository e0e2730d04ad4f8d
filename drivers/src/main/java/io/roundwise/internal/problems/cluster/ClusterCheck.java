package io.roundwise.internal.problems.cluster;

import static java.util.Objects.requireNonNull;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.internal.spec.checks.Check;
import io.roundwise.internal.spec.checks.Flaws;
import io.roundwise.internal.spec.checks.Labelled;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import org.jspecify.annotations.Nullable;

/** Checks that every vertex has one label, and counts the disagreements afresh. */
record ClusterCheck() implements Check<Edge> {
  private record Group(long label, long size, long smallest) {
    Group plus(Group other) {
      return new Group(label, size + other.size, Math.min(smallest, other.smallest));
    }

    Sums pairs() {
      return new Sums(0, size * (size - 1) / 2, label == smallest ? 0 : 1);
    }
  }

  /** The key is constant, so that all merge into one. */
  private record Sums(long key, long disagreements, long otherLabels) {
    static Sums of(Edge edge, @Nullable Labelled u, @Nullable Labelled v) {
      return new Sums(0, requireNonNull(u).label() == requireNonNull(v).label() ? -1 : 1, 0);
    }

    Sums plus(Sums other) {
      return new Sums(key, disagreements + other.disagreements, otherLabels + other.otherLabels);
    }
  }

  @Override
  public void run(Mpc mpc, Graph<Edge> graph, Feed<Claim> answer, Flaws flaws) {
    Feed<Labelled> labelled = Labelled.pairUp(mpc, graph, answer);
    Labelled.check(labelled, flaws);
    flaws.requireNone();
    // Every pair within a cluster counts, and an edge there takes its pair's count back.
    Feed<Group> alone = labelled.map(Group.class, v -> new Group(v.label(), 1, v.vertex()));
    Feed<Sums> pairs =
        Feed.of(Aggregate.byKey(mpc, "group labels", alone, 1, Group::plus))
            .map(Sums.class, Group::pairs);
    Feed<Sums> edges =
        Feed.of(Aggregate.distinct(mpc, graph.edges()))
            .lookUp(mpc, "compare ends", labelled, Edge::u, Edge::v, Sums.class, Sums::of);
    Dataset<Sums> sums =
        Aggregate.byKey(mpc, "count disagreements", pairs.concat(edges), 1, Sums::plus);
    Sums all = sums.isEmpty() ? new Sums(0, 0, 0) : mpc.collect(sums).get(0);
    flaws.conclude(
        "every vertex has one label, and there are "
            + Phrases.counted(all.disagreements, "disagreement"),
        "that no clustering has fewer"
            + (all.otherLabels > 0 ? ", or that labels are the smallest vertices" : ""));
  }
}
