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
  record Rider(long vertex, long carrier, long weight) {}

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

  /** One of a machine's trees. Its children are the vertices that stay, other than its root. */
  private static final class Tree {
    final long root;

    /** Whether all its vertices are inner, which makes it a whole component. */
    final boolean isComplete;

    int inner;
    long smallest = Long.MAX_VALUE;
    long weight;
    int children;
    long lastChild;

    Tree(long root, boolean isComplete) {
      this.root = root;
      this.isComplete = isComplete;
    }

    void addInner(long vertex, long standsFor) {
      inner++;
      smallest = Math.min(smallest, vertex);
      weight += standsFor;
    }

    void addChild(long vertex) {
      children++;
      lastChild = vertex;
    }

    long carrier() {
      return children < BUSY_ROOT ? root : lastChild;
    }
  }

  @Override
  public Left plan(Plan plan) {
    Homes.Mail<Pointer> mail = homes.send(plan, links, EliminateVertices::stars);
    Inbox<Rider> arrived = plan.route(riders, rider -> homes.of(plan, rider.carrier));
    Left out =
        new Left(
            plan.output("labels", Label.class),
            plan.output("set aside", Label.class),
            plan.output("edges left", Pointer.class),
            plan.output("riders", Rider.class),
            new KeyCounts(plan, "most followers"),
            plan.max("heaviest rider"),
            mail.staying(),
            plan.figures());
    plan.compute(
        homes.machines(),
        machine -> {
          LocalTrees forest = homes.trees(plan, mail, machine, arrived.received().size());
          Tree[] trees = join(mail.links().received(), arrived.received(), forest);
          eliminate(forest, trees, out);
        });
    return out;
  }

  /** Joins the links, and each rider to its carrier. Returns each vertex's tree. */
  private static Tree[] join(Records<Pointer> links, Records<Rider> riders, LocalTrees forest) {
    riders.forEach(rider -> forest.addInner(rider.vertex)); // So rider i is vertex i.
    for (int i = 0; i < riders.size(); i++) {
      forest.join(i, forest.add(riders.get(i).carrier));
    }
    forest.joinAll(links);
    Tree[] trees = new Tree[forest.size()];
    for (int v = 0; v < forest.size(); v++) {
      int root = forest.root(v);
      if (trees[root] == null) {
        trees[root] = new Tree(forest.id(root), forest.isInner(root));
      }
      trees[v] = trees[root];
      if (forest.isInner(v)) {
        trees[v].addInner(forest.id(v), v < riders.size() ? riders.get(v).weight : 1);
      } else if (v != root) {
        trees[v].addChild(forest.id(v));
      }
    }
    return trees;
  }

  private static void eliminate(LocalTrees forest, Tree[] trees, Left out) {
    RowBuilder<Label> label = Label.TYPE.newRow();
    RowBuilder<Pointer> link = Pointer.TYPE.newRow();
    for (int v = 0; v < forest.size(); v++) {
      long vertex = forest.id(v);
      Tree tree = trees[v];
      if (!forest.isInner(v)) {
        if (vertex != tree.root) {
          out.links.add(link.clear().putLong(vertex).putLong(tree.root));
        }
      } else if (tree.isComplete) {
        out.labels.add(label.clear().putLong(vertex).putLong(tree.smallest));
        if (vertex == tree.root) {
          out.complete.addCluster(tree.weight, tree.smallest);
        }
      } else if (vertex != tree.smallest) {
        out.pointers.add(label.clear().putLong(vertex).putLong(tree.smallest));
      } else {
        out.riders.add(new Rider(vertex, tree.carrier(), tree.weight));
        out.followers.add(vertex, tree.inner - 1);
        out.heaviest.add(tree.weight);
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
