package io.roundwise.internal.engine;

import io.roundwise.mpc.RunException;

/** A check has found a counter-example. */
public final class WrongAnswerException extends RunException {

  private final String counterExample;

  public WrongAnswerException(String counterExample) {
    super("the answer is wrong: " + counterExample);
    this.counterExample = counterExample;
  }

  /** Returns the same, for one of several answers. */
  public WrongAnswerException where(String which) {
    return new WrongAnswerException(which + ", " + counterExample);
  }
}
