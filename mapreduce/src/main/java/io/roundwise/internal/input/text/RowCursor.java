package io.roundwise.internal.input.text;

import java.io.Closeable;
import java.io.IOException;

/** Goes through the lines or the typed rows of a piece of a file. */
public interface RowCursor extends Closeable {
  /** Moves to the next row, and tells whether there is one. */
  boolean next() throws IOException;

  /** Returns the number within the piece, from 1, of the row being read or the last one. */
  long number();

  /** Returns about how many bytes the row takes as text. */
  int rowBytes();
}
