package io.roundwise.internal.problems.components;

import io.roundwise.graph.Label;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Figures;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import io.roundwise.primitives.Join;
import io.roundwise.primitives.Totals;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The vertices that have left an elimination. Each has its label, or points to a vertex that left
 * later and has the same one.
 */
final class Followers {
  /** The pointers to a light rider fill at most a quarter of a machine. */
  private static final int LIGHT_RIDERS = 8;

  /** A pointer moves on to its target's label or target, if that is known. */
  private static final Join<Label, Known, Label> JUMP =
      new Join<>(
          "follow pointers",
          1,
          Label.TYPE,
          (own, next, out) ->
              out.set(next == null ? own.get() : new Label(own.get().vertex(), next.get().target))
                  .keep());

  private final Mpc mpc;

  /**
   * The pointers of the first iterations. So few lead to any one vertex that all may jump at once.
   */
  private Dataset<Label> light;

  /** The most pointers on a path through the light ones. */
  private int depth;

  /** The pointers of each later iteration, the last on top. They go one iteration at a time. */
  private final Deque<Dataset<Label>> heavy = new ArrayDeque<>();

  private Dataset<Label> labels;

  /** The labels of the vertices that never left. */
  private Ending<Label> rest;

  /** The sizes of each iteration's complete components, unless another method has taken over. */
  private final List<Figures> sizes = new ArrayList<>();

  private record Known(long vertex, long target, long isLabel) {}

  Followers(Mpc mpc) {
    this.mpc = mpc;
    light = mpc.empty(Label.class);
    labels = light;
    rest = Found.of(light);
  }

  void add(EliminateVertices.Left left) {
    labels = labels.union(left.labels());
    sizes.add(left.complete());
    if (left.pointers().isEmpty()) {
      return;
    } else if (heavy.isEmpty() && left.heaviest().value() <= mpc.space() / LIGHT_RIDERS) {
      light = light.union(left.pointers());
      depth++;
    } else {
      left.followers().noteOn(mpc, Feed.of(left.pointers()));
      heavy.push(left.pointers());
    }
  }

  /** Takes the labels of all that have not left, from a method that knows no sizes. */
  void finishWith(Ending<Label> more) {
    rest = more;
    sizes.clear();
  }

  List<Figures> sizes() {
    return sizes;
  }

  /** Returns a record for each vertex, which a loop must carry from phase to phase. */
  Dataset<Label> all() {
    return heavy.stream().reduce(labels.union(light), Dataset::union);
  }

  /** Counts the vertices that are not their component's smallest. */
  long countFollowers() {
    labels = labels.union(rest.run().answer());
    return Totals.sum(
            mpc, "count forest edges", Feed.of(all()), v -> v.vertex() == v.component() ? 0 : 1)
        .longValueExact();
  }

  /** Once all vertices have left: follows the pointers, in one job for each heavy iteration. */
  Ending<Label> labels() {
    if (longestPath() == 0) {
      return rest.after(labels);
    }
    labels = labels.union(rest.run().answer());
    while (longestPath() > 1) {
      jump();
    }
    if (longestPath() == 0) {
      return Found.of(labels);
    }
    Feed<Label> last = Feed.of(heavy.isEmpty() ? light : heavy.pop());
    return Ending.by(() -> JUMP.byHashing(mpc, last, known(labels, 1))).after(labels);
  }

  /** Returns the most pointers between a vertex and a label. */
  private int longestPath() {
    return heavy.size() + (light.isEmpty() ? 0 : depth);
  }

  /** Labels the latest heavy iteration, in a job in which the light pointers jump too. */
  private void jump() {
    // A path through the light ones keeps its last pointer while that leads to a heavy one.
    depth = heavy.isEmpty() ? depth / 2 : (depth + 1) / 2;
    Feed<Label> asking = Feed.of(heavy.isEmpty() ? light : heavy.pop().union(light));
    Join.Split<Label> jumped =
        JUMP.settingAside((own, next) -> next != null && next.get().isLabel == 1)
            .split(mpc, asking, known(labels, 1).concat(known(light, 0)));
    labels = labels.union(jumped.aside());
    light = jumped.rest();
  }

  private static Feed<Known> known(Dataset<Label> pointers, long isLabel) {
    return Feed.of(pointers).map(Known.class, v -> new Known(v.vertex(), v.component(), isLabel));
  }
}
