package io.roundwise.internal.input.columnar;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Small integers in Parquet's mixture of runs and packed bits, as runs, so that values without
 * nulls are copied in bulk.
 */
final class Levels {
  private final ByteBuffer bytes;
  private final int width;
  private int value;
  private int leftInRun;
  private long leftPacked;
  private long bits;
  private int bitCount;

  Levels(int width, ByteBuffer bytes) {
    checkArgument(width >= 0 && width <= Integer.SIZE, "impossible width");
    this.bytes = bytes.order(ByteOrder.LITTLE_ENDIAN);
    this.width = width;
  }

  static Levels zeros() {
    return new Levels(0, ByteBuffer.allocate(0));
  }

  static Levels upTo(int highest, ByteBuffer bytes) {
    return new Levels(Integer.SIZE - Integer.numberOfLeadingZeros(highest), bytes);
  }

  int value() {
    while (leftInRun == 0) {
      startRun();
    }
    return value;
  }

  /** Returns how many times, at least, the value comes next. */
  int run() {
    value();
    return leftInRun;
  }

  /** Passes no more than the present run. */
  void skip(int count) {
    leftInRun = run() - count;
  }

  /** Fills the start of an array. */
  void read(int[] values, int count) {
    for (int at = 0; at < count; ) {
      int first = value();
      int run = Math.min(leftInRun, count - at);
      Arrays.fill(values, at, at + run, first);
      leftInRun -= run;
      at += run;
      int packed = (int) Math.min(leftPacked, count - at);
      unpack(values, at, at + packed);
      leftPacked -= packed;
      at += packed;
    }
  }

  /** Loads four bytes at a time, and leaves those that it did not need. */
  private void unpack(int[] values, int from, int to) {
    long held = bits;
    int count = bitCount;
    int next = bytes.position();
    int at = from;
    for (; at < to && next + Integer.BYTES <= bytes.limit(); at++) {
      if (count < width) {
        held |= Integer.toUnsignedLong(bytes.getInt(next)) << count;
        next += Integer.BYTES;
        count += Integer.SIZE;
      }
      values[at] = (int) (held & ((1L << width) - 1));
      held >>>= width;
      count -= width;
    }
    bytes.position(next - count / Byte.SIZE);
    bitCount = count % Byte.SIZE;
    bits = held & ((1L << bitCount) - 1);
    for (; at < to; at++) {
      values[at] = take(width);
    }
  }

  private void startRun() {
    if (width == 0) {
      leftInRun = Integer.MAX_VALUE;
    } else if (leftPacked > 0) {
      leftPacked--;
      value = take(width);
      leftInRun = 1;
    } else {
      int header = 0;
      for (int shift = 0, next = 0x80; next >= 0x80; shift += 7) {
        next = take(Byte.SIZE);
        header |= (next & 0x7F) << shift;
      }
      if ((header & 1) == 1) {
        leftPacked = 8L * (header >>> 1);
      } else {
        leftInRun = header >>> 1;
        value = take((width + 7) / Byte.SIZE * Byte.SIZE);
      }
    }
  }

  private int take(int count) {
    for (; bitCount < count; bitCount += Byte.SIZE) {
      bits |= (bytes.get() & 0xFFL) << bitCount;
    }
    int taken = (int) (bits & ((1L << count) - 1));
    bits >>>= count;
    bitCount -= count;
    return taken;
  }
}
