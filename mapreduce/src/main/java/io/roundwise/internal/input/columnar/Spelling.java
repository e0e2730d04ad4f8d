package io.roundwise.internal.input.columnar;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.roundwise.internal.input.text.Fields;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Cells spelt one after another, as the fields of a line. */
public final class Spelling {
  private static final int LONGEST_INTEGER = 20;

  private byte[] bytes = new byte[Long.BYTES];
  private int used;
  private final IntArrayList ends = new IntArrayList();

  public void clear() {
    used = 0;
    ends.clear();
  }

  void add(long integer) {
    makeRoom(LONGEST_INTEGER);
    used = NumberOutput.outputLong(integer, bytes, used);
  }

  void add(String ascii) {
    add(ascii.getBytes(US_ASCII), 0, ascii.length());
  }

  public void add(byte[] text, int from, int to) {
    makeRoom(to - from);
    System.arraycopy(text, from, bytes, used, to - from);
    used += to - from;
  }

  public void endField() {
    ends.add(used);
  }

  /** Takes back what was added since the last field ended. */
  public void emptyField() {
    used = start(ends.size());
  }

  /** Returns the array that holds the fields, until more is added. */
  public byte[] bytes() {
    return bytes;
  }

  public int start(int field) {
    return field == 0 ? 0 : end(field - 1);
  }

  public int end(int field) {
    return ends.getInt(field);
  }

  /** The fields hold until this is used again. */
  public void into(Fields fields) {
    fields.replaceWith(bytes, ends.elements(), ends.size());
  }

  /** Parsers read up to eight bytes past a field. */
  private void makeRoom(int more) {
    try {
      bytes = ByteArrays.grow(bytes, used + more + Long.BYTES);
    } catch (OutOfMemoryError e) {
      throw Room.exceeded();
    }
  }
}
