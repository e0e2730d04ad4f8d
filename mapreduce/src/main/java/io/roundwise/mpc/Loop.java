package io.roundwise.mpc;

import static io.roundwise.internal.phrases.Phrases.grouped;

/**
 * A round loop that stops on a convergence counter, and releases each phase's datasets.
 *
 * <pre>{@code
 * Loop loop = mpc.loop("edges left", live.count());
 * while (loop.isAbove(0)) {
 *   live = mpc.run(new Shrink(live));
 *   loop.next(live.count(), live);
 * }
 * }</pre>
 *
 * <p>What the last phase carried over belongs to the enclosing scope.
 */
public final class Loop {
  /** The safety cap: so many phases in a row without a new low mean that the loop is stuck. */
  static final int MAX_STALLED_PHASES = 40;

  private final Mpc mpc;
  private final Scope scope;
  private final String what;
  private long left;
  private long lowest;
  private int stalledPhases;
  private int testsInThisPhase;

  Loop(Mpc mpc, String what, long left) {
    this.mpc = mpc;
    this.scope = mpc.scope();
    this.what = what;
    this.left = left;
    this.lowest = left;
    mpc.track(what, (double) left);
  }

  /**
   * Tells whether another phase is needed to bring the counter down to the goal.
   *
   * @throws RunException if so, but the counter has stopped falling, or {@link #next} is never
   *     called
   */
  public boolean isAbove(long goal) {
    if (left > goal && stalledPhases >= MAX_STALLED_PHASES) {
      throw new RunException(
          "no convergence: %s %s after %d phases without progress"
              .formatted(grouped(left), what, stalledPhases));
    }
    if (left > goal && ++testsInThisPhase > MAX_STALLED_PHASES) {
      throw new RunException(
          "the loop on '%s' would never end; call loop.next at the end of each phase"
              .formatted(what));
    }
    return left > goal;
  }

  /** Ends a phase with the counter's new value. Only the carried datasets survive it. */
  public void next(long nowLeft, Dataset<?>... carried) {
    scope.releaseAllBut(carried);
    stalledPhases = nowLeft < lowest ? 0 : stalledPhases + 1;
    lowest = Math.min(lowest, nowLeft);
    left = nowLeft;
    testsInThisPhase = 0;
    mpc.track(what, (double) left);
  }
}
