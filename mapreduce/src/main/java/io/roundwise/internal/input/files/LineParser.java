package io.roundwise.internal.input.files;

import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.RowCursor;
import java.util.Optional;

/** Reads one piece of a file. It reports bad input by throwing {@link BadLineException}. */
public interface LineParser {
  /** Parses the row at which a cursor stands. Only the formats that take a table get typed rows. */
  void parse(RowCursor cursor);

  /** Is told that the piece has ended. */
  default void finish() {}

  /** Returns how many entries it has read, for {@link Layout#mismatch}. */
  default long entries() {
    return 0;
  }

  /** Returns the first fault that stands only if no other piece has the input read again. */
  default Optional<BadLineException> doubt() {
    return Optional.empty();
  }
}
