package io.roundwise.internal.input.columnar;

import static com.google.common.base.Preconditions.checkElementIndex;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.roundwise.internal.input.text.Numbers;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One column of a batch of rows, in arrays that are used again. Each cell has a type of its own.
 */
public final class Cells {
  private static final byte NULL = 0;
  private static final byte INTEGER = 1;
  private static final byte REAL = 2;
  private static final byte TEXT = 3;
  private static final byte FLOAT = 4;
  private static final byte HALF = 5;

  private byte[] types = new byte[16];

  /** An integer, the bits of a double or of a 16-bit float, or where a text starts and ends. */
  private long[] words = new long[16];

  private int size;
  private byte[] text = new byte[0];
  private int textBytes;

  /** Where each row's items end, if the column holds lists. */
  private final @Nullable IntArrayList ends;

  private final boolean binaryIsHex;
  private final boolean halvesAreExact;

  Cells(boolean isList, boolean binaryIsHex, boolean halvesAreExact) {
    this.halvesAreExact = halvesAreExact;
    this.ends = isList ? new IntArrayList() : null;
    this.binaryIsHex = binaryIsHex;
  }

  public boolean isList() {
    return ends != null;
  }

  /** Returns a row's cell, or the first of its items. */
  public int first(int row) {
    return ends == null ? row : row == 0 ? 0 : ends.getInt(row - 1);
  }

  /** Returns the cell after a row's last. */
  public int end(int row) {
    return ends == null ? row + 1 : ends.getInt(row);
  }

  public boolean isInteger(int cell) {
    return types[cell] == INTEGER;
  }

  public long integer(int cell) {
    return words[cell];
  }

  /** Returns NaN unless the cell is a number. */
  public double number(int cell) {
    return switch (types[cell]) {
      case REAL, FLOAT -> Double.longBitsToDouble(words[cell]);
      case INTEGER -> (double) words[cell];
      case HALF ->
          halvesAreExact ? Halves.exact((int) words[cell]) : Halves.printed((int) words[cell]);
      default -> Double.NaN;
    };
  }

  /** Tells whether the column holds strings, as opposed to numbers. */
  public boolean holdsText() {
    return textBytes > 0;
  }

  /** Tells whether the cell is a short float so large that several integers round to it. */
  public boolean isCoarse(int cell) {
    return types[cell] == FLOAT
        ? Math.abs(number(cell)) >= Values.COARSE_FLOAT
        : types[cell] == HALF && !halvesAreExact && Math.abs(number(cell)) >= Halves.COARSE;
  }

  /** Adds the cell as a text file would spell it. */
  void spell(int cell, Spelling out) {
    switch (types[cell]) {
      case INTEGER -> out.add(words[cell]);
      case REAL, FLOAT, HALF -> out.add(Numbers.format(number(cell)));
      case TEXT -> out.add(text, (int) (words[cell] >>> Integer.SIZE), (int) words[cell]);
      default -> {}
    }
  }

  boolean binaryIsHex() {
    return binaryIsHex;
  }

  void clear() {
    size = 0;
    textBytes = 0;
    if (ends != null) {
      ends.clear();
    }
  }

  void endList() {
    requireNonNull(ends).add(size);
  }

  void addNull() {
    add(NULL, 0);
  }

  void addInteger(long value) {
    add(INTEGER, value);
  }

  /** Minus zero is zero, as in a text file. */
  void addReal(double value) {
    add(REAL, Double.doubleToRawLongBits(value + 0.0));
  }

  void addFloat(float value) {
    add(FLOAT, Double.doubleToRawLongBits(Values.widen(value) + 0.0));
  }

  void addHalf(int bits) {
    add(HALF, bits);
  }

  void addText(byte[] bytes, int from, int to) {
    int start = addText(to - from);
    System.arraycopy(bytes, from, text, start, to - from);
  }

  void addText(String value) {
    byte[] bytes = value.getBytes(UTF_8);
    addText(bytes, 0, bytes.length);
  }

  void addCopies(Cells from, int[] cells, int count) {
    makeRoom(count);
    for (int i = 0; i < count; i++) {
      int cell = checkElementIndex(cells[i], from.size);
      long word = from.words[cell];
      if (from.textBytes > 0 && from.types[cell] == TEXT) {
        addText(from.text, (int) (word >>> Integer.SIZE), (int) word);
      } else {
        types[size] = from.types[cell];
        words[size++] = word;
      }
    }
  }

  /** Adds little-endian integers or doubles that have no nulls among them. */
  void addAll(ByteBuffer values, int count, boolean areReal) {
    makeRoom(count);
    values.asLongBuffer().get(words, size, count);
    values.position(values.position() + count * Long.BYTES);
    Arrays.fill(types, size, size + count, areReal ? REAL : INTEGER);
    for (int cell = size; areReal && cell < size + count; cell++) {
      words[cell] = words[cell] == Long.MIN_VALUE ? 0 : words[cell];
    }
    size += count;
  }

  /** Adds a text that is yet to be written, and returns where it starts in {@link #text()}. */
  int addText(int length) {
    int start = textBytes;
    textBytes = Math.addExact(start, length);
    text = ByteArrays.grow(text, textBytes);
    add(TEXT, ((long) start << Integer.SIZE) | textBytes);
    return start;
  }

  byte[] text() {
    return text;
  }

  private void add(byte type, long word) {
    makeRoom(1);
    types[size] = type;
    words[size++] = word;
  }

  private void makeRoom(int more) {
    if (size + more > types.length) {
      types = Arrays.copyOf(types, 2 * (size + more));
      words = Arrays.copyOf(words, types.length);
    }
  }
}
