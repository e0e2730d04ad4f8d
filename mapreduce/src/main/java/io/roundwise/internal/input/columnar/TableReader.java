package io.roundwise.internal.input.columnar;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** An open Parquet or ORC file. Whatever it throws may mean that the file is damaged. */
interface TableReader {
  Footer footer();

  /** Returns what the writer has noted under a key. */
  default Optional<String> metadata(String key) {
    return Optional.empty();
  }

  /** Returns the row groups or stripes that have rows. */
  List<Group> groups();

  /** Opens some of the footer's columns, in one of the {@link #groups}. */
  Batches open(int group, int[] columns, int batchRows) throws IOException;

  /** Where a row group or stripe lies in the file. */
  record Group(long start, long end, long rows) {}

  /** The rows of one group. */
  interface Batches extends Closeable {
    /** Adds the next rows of each column to its cells. */
    void fill(Cells[] columns, int rows) throws IOException;

    /** Fails if the group holds more than its footer says. */
    default void requireEnd() throws IOException {}

    @Override
    default void close() throws IOException {}
  }
}
