package io.roundwise.internal.output.parts;

import java.io.Closeable;
import java.io.IOException;

/** Writes the rows of one part of a result, field by field. */
public interface PartWriter extends Closeable {
  void putLong(long value);

  void putDouble(double value);

  void putText(byte[] utf8);

  /** Ends a row of at least one field. */
  void endRow() throws IOException;
}
