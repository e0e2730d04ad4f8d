package io.roundwise.internal.input.numbers;

import io.roundwise.internal.input.survey.Framing;
import io.roundwise.internal.input.survey.Parsable;

/** The layout of a file whose rows are numbers. */
public interface NumberLayout extends Parsable<NumberSink>, Framing.Framed {

  /** Returns how many numbers a row gives, or 0 for a file without rows. */
  int numbers();

  /** Tells whether a row lists only the numbers that are not 0. */
  default boolean isSparse() {
    return false;
  }
}
