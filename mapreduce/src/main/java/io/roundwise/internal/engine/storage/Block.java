package io.roundwise.internal.engine.storage;

import static com.google.common.base.Preconditions.checkArgument;

import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Row;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Whole records gathered for one write, and their packed form in files and in the shuffle.
 *
 * <p>A packed block is its size in words, then each column in turn: the column's least value, a
 * shift, a width in bytes, and every value less the least, shifted, in that width. So ids below
 * 2^24 take three bytes and a constant weight takes none. Records of varying size are one column.
 */
public final class Block {
  /** A block of this many words (64 KiB) is worth writing. */
  public static final int FULL_WORDS = 8192;

  /** Values are moved eight bytes at a time, so an array must go on this far past a block. */
  public static final int SLACK = Long.BYTES;

  private static final int COLUMN_HEADER = Long.BYTES + 2;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private final int width;
  private long[] array = new long[8];
  private int words;

  public Block(RecordType<?> type) {
    this.width = type.width();
  }

  public void add(Row<?> row) {
    int size = row.words();
    checkArgument(width == 0 || size == width, "the row is not a whole record");
    if (words + size > array.length) {
      array = Arrays.copyOf(array, Math.max(words + size, 2 * words));
    }
    row.copyTo(array, words);
    words += size;
  }

  public int words() {
    return words;
  }

  /** Returns the words of memory that this block takes. */
  public int capacity() {
    return array.length;
  }

  /** Returns an array length that is enough for {@link #packAndClear}. */
  public int maxPackedBytes() {
    return Integer.BYTES + Math.max(1, width) * COLUMN_HEADER + words * Long.BYTES + SLACK;
  }

  /** Packs the records into {@code out} at an offset, and returns the offset after them. */
  public int packAndClear(byte[] out, int offset) {
    INTS.set(out, offset, words);
    int at = offset + Integer.BYTES;
    int stride = Math.max(1, width);
    for (int column = 0; column < stride; column++) {
      long min = Long.MAX_VALUE;
      long max = Long.MIN_VALUE;
      long varying = 0;
      for (int i = column; i < words; i += stride) {
        min = Math.min(min, array[i]);
        max = Math.max(max, array[i]);
        varying |= array[i] ^ array[column];
      }
      int shift = Long.numberOfTrailingZeros(varying) % Long.SIZE;
      int bytes = Long.BYTES - Long.numberOfLeadingZeros((max - min) >>> shift) / Byte.SIZE;
      LONGS.set(out, at, min);
      out[at + Long.BYTES] = (byte) shift;
      out[at + Long.BYTES + 1] = (byte) bytes;
      at += COLUMN_HEADER;
      for (int i = column; i < words; i += stride, at += bytes) {
        LONGS.set(out, at, (array[i] - min) >>> shift);
      }
    }
    words = 0;
    return at;
  }

  /** Returns the size in words of the packed block at an offset. */
  public static int wordsIn(byte[] packed, int offset) {
    return (int) INTS.get(packed, offset);
  }

  /** Unpacks a block into {@code out} at {@code start}, and returns the index after it. */
  public static int unpack(RecordType<?> type, byte[] packed, int offset, long[] out, int start) {
    int end = start + wordsIn(packed, offset);
    int at = offset + Integer.BYTES;
    int stride = Math.max(1, type.width());
    for (int column = 0; column < stride; column++) {
      long min = (long) LONGS.get(packed, at);
      int shift = packed[at + Long.BYTES];
      int bytes = packed[at + Long.BYTES + 1];
      long mask = bytes == Long.BYTES ? -1L : (1L << (bytes * Byte.SIZE)) - 1;
      at += COLUMN_HEADER;
      for (int i = start + column; i < end; i += stride, at += bytes) {
        out[i] = min + (((long) LONGS.get(packed, at) & mask) << shift);
      }
    }
    return end;
  }
}
