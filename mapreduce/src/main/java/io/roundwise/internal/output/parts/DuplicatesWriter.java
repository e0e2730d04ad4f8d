package io.roundwise.internal.output.parts;

import java.io.IOException;
import java.util.Arrays;

/** Passes on the rows of a vertex and its label in which the two differ. */
final class DuplicatesWriter implements PartWriter {
  private final PartWriter part;
  private final long[] integers = new long[2];
  private final byte[][] texts = new byte[2][];
  private int fields;

  DuplicatesWriter(PartWriter part) {
    this.part = part;
  }

  @Override
  public void putLong(long value) {
    texts[fields] = null;
    integers[fields++] = value;
  }

  @Override
  public void putDouble(double value) {
    throw new IllegalStateException("a label is no fraction");
  }

  @Override
  public void putText(byte[] utf8) {
    texts[fields++] = utf8;
  }

  @Override
  public void endRow() throws IOException {
    fields = 0;
    if (!Arrays.equals(texts[0], texts[1]) || (texts[0] == null && integers[0] != integers[1])) {
      put(0);
      put(1);
      part.endRow();
    }
  }

  @Override
  public void close() throws IOException {
    part.close();
  }

  private void put(int field) {
    if (texts[field] == null) {
      part.putLong(integers[field]);
    } else {
      part.putText(texts[field]);
    }
  }
}
