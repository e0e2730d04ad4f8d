package io.roundwise.internal.input.survey;

import io.roundwise.internal.input.files.TextFile;

/** Gives each vertex or item a word. */
public interface Ids {
  long of(long integer);

  /** For a vertex such as L7. */
  long ofSide(char side, long number);

  /** For an id as it is written. Eight more bytes must be readable from its end. */
  long of(byte[] line, int from, int to, TextFile text);
}
