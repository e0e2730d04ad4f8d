package io.roundwise.internal.problems.components;

import static java.util.Objects.requireNonNull;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Label;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Contraction;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Join;
import io.roundwise.primitives.Pointer;
import java.util.ArrayDeque;
import java.util.Deque;

/** The merges of a contraction, phase by phase, from which the labels follow. */
final class Merges {
  private static final Join<Pointer, Pointer, Pointer> FOLLOW =
      new Join<>(
          "follow merges",
          1,
          Pointer.TYPE,
          (early, late, out) ->
              early.word(0) != early.word(1)
                  && out.putLong(early.word(0))
                      .putLong((late == null ? early : late).word(1))
                      .keep());

  private static final Join<Pointer, Label, Label> RENAME =
      new Join<>(
          "label components",
          1,
          Label.TYPE,
          (member, root, out) ->
              member.word(0) != member.word(1)
                  && out.putLong(member.word(0)).putLong(requireNonNull(root).word(1)).keep());

  private final Mpc mpc;
  private final Deque<Dataset<Pointer>> latestFirst = new ArrayDeque<>();
  private Dataset<Pointer> all;

  Merges(Mpc mpc) {
    this.mpc = mpc;
    this.all = mpc.empty(Pointer.TYPE);
  }

  /** Records that each vertex merges into its target, which stays. Returns the edges after that. */
  Dataset<Edge> contract(Dataset<Edge> edges, Dataset<Pointer> pointers) {
    add(pointers);
    return pointers.isEmpty() ? edges : Contraction.apply(mpc, Feed.of(edges), 0, pointers);
  }

  void add(Dataset<Pointer> pointers) {
    latestFirst.push(pointers);
    all = all.union(pointers);
  }

  /** Returns what a loop must carry from phase to phase. */
  Dataset<?> all() {
    return all;
  }

  /** Once no edge is left: follows the merges backwards, and names each class by its least. */
  Dataset<Label> labels(Dataset<Edge> loops) {
    Dataset<Pointer> roots = mpc.empty(Pointer.TYPE);
    for (Dataset<Pointer> phase : latestFirst) {
      roots = roots.isEmpty() ? phase : roots.union(FOLLOW.run(mpc, Feed.of(phase), roots));
    }
    Feed<Label> members =
        Feed.of(roots)
            .map(Label.TYPE, p -> new Label(p.target(), Math.min(p.vertex(), p.target())));
    Dataset<Label> smallest = least("find smallest", members);
    Dataset<Label> labels = RENAME.run(mpc, Feed.of(roots), smallest).union(smallest);
    return loops.isEmpty()
        ? labels
        : least(
            "add lone vertices",
            Feed.of(labels)
                .concat(Feed.of(loops).map(Label.TYPE, loop -> new Label(loop.u(), loop.u()))));
  }

  private Dataset<Label> least(String name, Feed<Label> labels) {
    return Aggregate.byKey(mpc, name, labels, 1, (a, b) -> a.component() <= b.component() ? a : b);
  }
}
