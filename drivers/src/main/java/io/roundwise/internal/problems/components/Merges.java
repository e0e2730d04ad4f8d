package io.roundwise.internal.problems.components;

import static java.util.Objects.requireNonNull;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Label;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Contraction;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Pointer;
import java.util.ArrayDeque;
import java.util.Deque;

/** The merges of a contraction, phase by phase, from which the labels follow. */
final class Merges {
  private final Mpc mpc;
  private final Deque<Dataset<Pointer>> latestFirst = new ArrayDeque<>();

  Merges(Mpc mpc) {
    this.mpc = mpc;
  }

  /** Records that each vertex merges into its target, which stays. Returns the edges after that. */
  Feed<Edge> contract(Dataset<Edge> edges, Dataset<Pointer> pointers) {
    latestFirst.push(pointers);
    return pointers.isEmpty()
        ? Feed.of(edges)
        : Contraction.apply(mpc, Feed.of(edges), 0, Feed.of(pointers));
  }

  /** Returns what a loop must carry from phase to phase. */
  Dataset<?> all() {
    return latestFirst.stream().reduce(mpc.empty(Pointer.class), Dataset::union);
  }

  /** Once no edge is left: follows the merges backwards, and names each class by its least. */
  Ending<Label> labels(Dataset<Edge> loops) {
    Dataset<Pointer> roots = mpc.empty(Pointer.class);
    for (Dataset<Pointer> phase : latestFirst) {
      roots = roots.isEmpty() ? phase : roots.union(follow(phase, roots));
    }
    Feed<Pointer> members = Feed.of(roots).filter(p -> p.vertex() != p.target());
    Feed<Label> smallest =
        Feed.of(
            Aggregate.least(
                mpc,
                "find smallest",
                Feed.of(roots)
                    .map(
                        Label.class,
                        p -> new Label(p.target(), Math.min(p.vertex(), p.target())))));
    Feed<Label> labels =
        members
            .lookUp(
                mpc,
                "label members",
                smallest,
                Pointer::target,
                Label.class,
                (member, root) -> new Label(member.vertex(), requireNonNull(root).component()))
            .concat(smallest);
    Feed<Label> lone = Feed.of(loops).map(Label.class, loop -> new Label(loop.u(), loop.u()));
    return loops.isEmpty()
        ? Ending.storing(mpc, "label components", labels)
        : Ending.by(() -> Aggregate.least(mpc, "add lone vertices", labels.concat(lone)));
  }

  private Dataset<Pointer> follow(Dataset<Pointer> phase, Dataset<Pointer> later) {
    return Feed.of(phase)
        .filter(p -> p.vertex() != p.target())
        .lookUp(
            mpc,
            "follow merges",
            Feed.of(later),
            Pointer::target,
            Pointer.class,
            (early, late) -> late == null ? early : new Pointer(early.vertex(), late.target()))
        .store(mpc, "follow merges");
  }
}
