package io.roundwise.internal.input.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.LongSupplier;

/** A cursor over lines that end in LF, CRLF or CR, shown as bytes in place. */
public final class Lines implements RowCursor {
  public static final int MAX_LINE_BYTES = 16 << 20;

  private static final int BUFFER_BYTES = 1 << 16;
  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
  private static final long ONES = 0x0101010101010101L;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final InputStream in;
  private final boolean atFileStart;
  private final LongSupplier length;

  /** Holds the data, then a line feed that ends every search, then slack for 8-byte reads. */
  private byte[] buffer = new byte[BUFFER_BYTES + Long.BYTES];

  /** Lines that start at this index of the buffer or later belong to the next range. */
  private long stop;

  private long dropped;
  private int filled;
  private boolean exhausted;
  private int start;
  private int end;
  private int next;
  private long number;

  /** The length of the range may be too large until the stream has been read that far. */
  Lines(InputStream in, LongSupplier length, boolean atFileStart) {
    this.in = in;
    this.length = length;
    this.stop = length.getAsLong();
    this.atFileStart = atFileStart;
    buffer[0] = '\n';
  }

  /** Reads the lines that start within the first {@code length} bytes of a file. */
  public static Lines fromStart(InputStream in, long length) {
    return new Lines(in, () -> length, true);
  }

  /** Reads from the middle of a file, where the first line belongs to an earlier range. */
  public static Lines afterFirstBreak(InputStream in, long length) {
    return new Lines(in, () -> length, false);
  }

  @Override
  public boolean next() throws IOException {
    if (number > 0) {
      return advance();
    }
    if (!atFileStart) {
      advance();
      number = 0;
    }
    boolean found = advance();
    if (found && atFileStart && Arrays.equals(buffer, 0, 3, BYTE_ORDER_MARK, 0, 3)) {
      start += BYTE_ORDER_MARK.length;
    }
    return found;
  }

  /** Returns the array that holds the line. Eight more bytes can always be read from its end. */
  public byte[] bytes() {
    return buffer;
  }

  public int start() {
    return start;
  }

  /** Returns the index of the line break, which is there after the last line too. */
  public int end() {
    return end;
  }

  @Override
  public long number() {
    return number;
  }

  @Override
  public int rowBytes() {
    return end - start + 1;
  }

  /** Tells whether the data ran out before the end of the range, once every line has been read. */
  public boolean endedEarly() {
    return next < stop;
  }

  /** Returns how many bytes the lines so far take, with their line breaks. */
  public long bytesRead() {
    return dropped + next;
  }

  /** Returns the line, one character to a byte. */
  public String latin1() {
    return new String(buffer, start, end - start, ISO_8859_1);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private boolean advance() throws IOException {
    if (next >= stop) {
      return false;
    }
    number++;
    int lineBreak = findBreak(next);
    // A CR in the last place may be half of a CRLF.
    while (lineBreak >= filled - 1 && !exhausted && !isLineFeed(lineBreak)) {
      lineBreak = findBreak(lineBreak - refill());
    }
    if (next >= filled) {
      number--;
      return false;
    }
    if (lineBreak - next > MAX_LINE_BYTES) {
      throw tooLong();
    }
    start = next;
    end = lineBreak;
    next = Math.min(filled, end + (buffer[end] == '\r' && isLineFeed(end + 1) ? 2 : 1));
    return true;
  }

  private boolean isLineFeed(int index) {
    return index < filled && buffer[index] == '\n';
  }

  private int findBreak(int from) {
    for (int at = from; ; at += Long.BYTES) {
      long eight = (long) LONGS.get(buffer, at);
      long breaks = firstZeroByte(eight ^ ('\n' * ONES)) | firstZeroByte(eight ^ ('\r' * ONES));
      if (breaks != 0) {
        return at + Long.numberOfTrailingZeros(breaks) / Byte.SIZE;
      }
    }
  }

  /** Sets the top bit of the lowest zero byte, and of no byte below it. */
  private static long firstZeroByte(long eight) {
    return (eight - ONES) & ~eight & (ONES << 7);
  }

  /** Drops the lines already shown and reads more. Returns how far the data moved down. */
  private int refill() throws IOException {
    int shift = next;
    filled -= shift;
    System.arraycopy(buffer, shift, buffer, 0, filled);
    next = 0;

    dropped += shift;
    if (filled > MAX_LINE_BYTES + 1) {
      throw tooLong();
    }
    if (filled == buffer.length - Long.BYTES) {
      buffer = Arrays.copyOf(buffer, Math.min(2 * filled, MAX_LINE_BYTES + 2) + Long.BYTES);
    }
    int count = in.read(buffer, filled, buffer.length - Long.BYTES - filled);
    stop = length.getAsLong() - dropped;
    exhausted = count < 0;
    filled += Math.max(0, count);
    buffer[filled] = '\n';
    return shift;
  }

  private static BadLineException tooLong() {
    return new BadLineException(
        "the line is longer than the limit of %d MiB".formatted(MAX_LINE_BYTES >> 20));
  }
}
