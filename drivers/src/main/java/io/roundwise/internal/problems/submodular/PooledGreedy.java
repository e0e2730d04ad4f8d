package io.roundwise.internal.problems.submodular;

import com.google.common.primitives.Longs;
import io.roundwise.data.Element;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Scope;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Found;

/**
 * Greedy on random parts and a pool of all earlier picks: 1 - 1/e - ε in expectation, in O(1/ε)
 * rounds (Barbosa, Ene, Nguyen and Ward, 2016). The proof takes 1/ε groups of machines in each
 * phase; there are fewer where their picks would exceed S.
 */
public record PooledGreedy(double epsilon) {
  /** A pool that so many phases in a row have added nothing to is taken to be complete. */
  private static final int MAX_IDLE_PHASES = 10;

  public Ending<Element> choose(Mpc mpc, Maximization task) {
    RandGreedi.requireSpace(mpc, task);
    long phases = (long) Math.ceil(1 / epsilon);
    Dataset<Element> pool = mpc.empty(Element.class);
    Found<Element> best = Found.of(pool).withValue(0.0);
    long picksPerGroup = mpc.space();
    try (Scope scope = mpc.scope()) {
      for (long phase = 0, idle = 0; phase < phases && idle < MAX_IDLE_PHASES; phase++) {
        long room = mpc.space() - pool.words();
        long groups =
            Longs.constrainToRange(
                room / 3 / Math.max(picksPerGroup, task.ground().widest()), 1, phases);
        GreedyOnUnion union =
            2 * room < mpc.space()
                ? null
                : new GreedyOnUnion(
                    task, mpc.run(new GreedyOnParts(task, pool, groups)), pool, best.answer());
        if (union == null || !union.fits(mpc)) {
          mpc.explain(
              "The pool filled its share of S after %s of %s phases.".formatted(phase, phases));
          break;
        }
        GreedyOnUnion.United united = mpc.run(union);
        picksPerGroup = union.picks().words() / groups;
        idle = united.pool().count() > pool.count() ? 0 : idle + 1;
        pool = united.pool();
        best = united.found();
        scope.releaseAllBut(pool, best.answer());
      }
      scope.keep(best.answer());
      return best;
    }
  }
}
