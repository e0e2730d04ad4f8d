package io.roundwise.internal.input.numbers;

import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Framing;

/** The layout of a file whose rows are numbers. */
public interface NumberLayout extends Framing.Framed {
  LineParser parser(NumberSink sink, TextFile text);

  /** Returns how many numbers a row gives, or 0 for a file without rows. */
  int numbers();

  /** Tells whether a row lists only the numbers that are not 0. */
  default boolean isSparse() {
    return false;
  }
}
