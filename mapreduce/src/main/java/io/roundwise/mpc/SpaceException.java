package io.roundwise.mpc;

import static io.roundwise.internal.phrases.Phrases.grouped;

/** S is too small: a machine went over it, or an algorithm knows that one would. */
public final class SpaceException extends RunException {
  private static final long serialVersionUID = 1;

  public SpaceException(String message) {
    super(message);
  }

  /** Returns the refusal of an S, which names the {@code words} that would do. */
  public static SpaceException needing(long words, long space, String who) {
    return new SpaceException(
        "S = %s words is too small for %s on this input; --space %d would do"
            .formatted(grouped(space), who, words));
  }
}
