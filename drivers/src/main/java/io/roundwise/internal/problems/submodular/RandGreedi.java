package io.roundwise.internal.problems.submodular;

import com.google.common.math.LongMath;
import io.roundwise.data.Element;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;

/**
 * Greedy on random parts, then on their picks: half of 1 - 1/e in expectation, in two rounds
 * (Barbosa, Ene, Nguyen and Ward, 2015).
 */
public final class RandGreedi {
  /** Tells whether one machine is sure to hold the picks of all. */
  public static boolean fits(Maximization task, long space) {
    Feed<Element> ground = task.ground();
    return space >= task.spaceForSampling()
        && task.solutionWords()
                + Math.min(
                    ground.words() + ground.count(),
                    LongMath.saturatedMultiply(
                        task.parts(ground.words(), space), task.solutionWords()))
            <= space;
  }

  static void requireSpace(Mpc mpc, Maximization task) {
    long space = mpc.space();
    while (!fits(task, space)) {
      space += 1 + space / 16;
    }
    mpc.requireSpace(space, "every machine's %s picks".formatted(task.k()));
  }

  public Ending<Element> choose(Mpc mpc, Maximization task) {
    requireSpace(mpc, task);
    Dataset<Element> none = mpc.empty(Element.class);
    Dataset<Tagged> picks = mpc.run(new GreedyOnParts(task, none, 1));
    return Ending.by(
        () -> mpc.run(new GreedyOnUnion(task, picks, none, none)), GreedyOnUnion.United::found);
  }
}
