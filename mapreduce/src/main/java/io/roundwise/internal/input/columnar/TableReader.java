package io.roundwise.internal.input.columnar;

import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.phrases.Phrases;
import java.io.Closeable;
import java.io.IOException;

/**
 * An open Parquet or ORC file. Whatever it throws may mean that the file is damaged.
 *
 * @param footer with the columns that are stored
 */
record TableReader(Footer footer, FrameIndex index, Opener opener) {
  /** Opens some of the footer's columns, in one of its groups. */
  @FunctionalInterface
  interface Opener {
    Batches open(int group, int[] columns, int batchRows) throws IOException;
  }

  /** The rows of one group. */
  interface Batches extends Closeable {
    /** Adds the next rows of each column to its cells. */
    void fill(Cells[] columns, int rows) throws IOException;

    /** Fails if the group holds more than its footer says. */
    default void requireEnd() throws IOException {}

    @Override
    default void close() throws IOException {}
  }

  static BadLineException encrypted(String column) {
    return new BadLineException(
        "the column %s is encrypted; save a copy without encryption"
            .formatted(Phrases.quoted(column)));
  }
}
