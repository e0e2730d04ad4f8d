package io.roundwise.internal.problems.components;

import io.roundwise.graph.Label;
import io.roundwise.internal.shared.Homes;
import io.roundwise.internal.shared.LocalTrees;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Figures;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.KeyCounts;
import io.roundwise.primitives.Pointer;
import java.util.BitSet;

/**
 * One iteration for components. A machine joins its links into trees, and replaces each with a star
 * around its root. The inner vertices leave the graph. They point to the smallest of them, which
 * rides along with the star, so that a component's smallest vertex is there when it is complete.
 */
record EliminateVertices(Feed<Pointer> links, Dataset<Rider> riders, Homes homes)
    implements Round<EliminateVertices.Left> {
  /** A root of so many children may be one on every machine, so a child takes the rider. */
  private static final int BUSY_ROOT = 4;

  /** A vertex that has left the graph, and that stands for so many, itself included. */
  record Rider(long vertex, long carrier, long weight) {
    static final RecordType<Rider> TYPE = RecordType.of(Rider.class);
  }

  /**
   * What the iteration leaves.
   *
   * @param labels those of the components that are complete
   * @param pointers from the other vertices that left, each to a rider
   * @param followers how many pointers lead to each rider
   * @param complete the sizes of the components that are complete
   */
  record Left(
      Output<Label> labels,
      Output<Label> pointers,
      Output<Pointer> links,
      Output<Rider> riders,
      KeyCounts followers,
      Counter heaviest,
      Counter vertices,
      Figures complete) {}

  @Override
  public Left plan(Plan plan) {
    Homes.Mail<Pointer> mail = homes.send(plan, links, EliminateVertices::stars);
    Inbox<Rider> arrived = plan.route(riders, rider -> homes.of(plan, rider.carrier));
    Left out =
        new Left(
            plan.output("labels", Label.TYPE),
            plan.output("set aside", Label.TYPE),
            plan.output("edges left", Pointer.TYPE),
            plan.output("riders", Rider.TYPE),
            new KeyCounts(plan, "most followers"),
            plan.max("heaviest rider"),
            mail.staying(),
            plan.figures());
    plan.compute(
        homes.machines(),
        machine ->
            eliminate(
                mail.links(),
                arrived.received(),
                mail.trees(machine, arrived.received().size()),
                out));
    return out;
  }

  private static void eliminate(
      Records<Pointer> links, Records<Rider> riders, LocalTrees trees, Left out) {
    riders.forEach(rider -> trees.addInner(rider.vertex)); // So rider i is vertex i.
    for (int i = 0; i < riders.size(); i++) {
      trees.join(i, trees.add(riders.get(i).carrier));
    }
    trees.joinAll(links);
    int[] followers = new int[trees.size()];
    long[] smallest = new long[trees.size()];
    long[] weight = new long[trees.size()];
    int[] children = new int[trees.size()];
    int[] lastChild = new int[trees.size()];
    for (int v = 0; v < trees.size(); v++) {
      int root = trees.root(v);
      if (trees.isInner(v)) {
        smallest[root] =
            followers[root]++ == 0 ? trees.id(v) : Math.min(smallest[root], trees.id(v));
        weight[root] += v < riders.size() ? riders.get(v).weight : 1;
      } else if (v != root) {
        children[root]++;
        lastChild[root] = v;
      }
    }
    RowBuilder<Label> label = Label.TYPE.newRow();
    RowBuilder<Pointer> link = Pointer.TYPE.newRow();
    for (int v = 0; v < trees.size(); v++) {
      int root = trees.root(v);
      if (v == root && trees.isInner(v)) {
        out.complete.addCluster(weight[root], smallest[root]);
      }
      if (!trees.isInner(v)) {
        if (v != root) {
          out.links.add(link.clear().putLong(trees.id(v)).putLong(trees.id(root)));
        }
      } else if (trees.isInner(root) || trees.id(v) != smallest[root]) {
        (trees.isInner(root) ? out.labels : out.pointers)
            .add(label.clear().putLong(trees.id(v)).putLong(smallest[root]));
      } else {
        int carrier = children[root] < BUSY_ROOT ? root : lastChild[root];
        out.riders.add(new Rider(trees.id(v), trees.id(carrier), weight[root]));
        out.followers.add(trees.id(v), followers[root] - 1);
        out.heaviest.add(weight[root]);
      }
    }
  }

  /** A vertex with only loops keeps one. */
  private static void stars(Records<Pointer> links, LocalTrees trees, Sink<Pointer> forest) {
    BitSet hasChildren = new BitSet();
    RowBuilder<Pointer> link = Pointer.TYPE.newRow();
    trees.joinAll(links);
    for (int v = 0; v < trees.size(); v++) {
      int root = trees.root(v);
      if (v != root) {
        hasChildren.set(root);
        forest.add(link.clear().putLong(trees.id(v)).putLong(trees.id(root)));
      }
    }
    for (int v = hasChildren.nextClearBit(0);
        v < trees.size();
        v = hasChildren.nextClearBit(v + 1)) {
      if (trees.root(v) == v) {
        forest.add(link.clear().putLong(trees.id(v)).putLong(trees.id(v)));
      }
    }
  }
}
