package io.roundwise.internal.input.files;

import io.roundwise.internal.input.columnar.TypedRows;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.Lines;
import io.roundwise.internal.input.text.RowCursor;
import java.util.Optional;

/** Reads one piece of a file. It reports bad input by throwing {@link BadLineException}. */
public interface LineParser {
  void parse(Lines line);

  /** Only the formats that take a table get its typed rows. */
  default void parse(TypedRows row) {
    throw new IllegalStateException("this format has only lines");
  }

  /** Parses the row at which a cursor stands. */
  default void parseAt(RowCursor cursor) {
    if (cursor instanceof Lines line) {
      parse(line);
    } else {
      parse((TypedRows) cursor);
    }
  }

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
