package io.roundwise.mpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Reads a record's fields from its words, left to right. RecordCodec calls these by name. */
final class FieldReader {
  private final long[] words;
  private int at;

  FieldReader(long[] words, int at) {
    this.words = words;
    this.at = at;
  }

  long nextLong() {
    return words[at++];
  }

  double nextDouble() {
    return Double.longBitsToDouble(FieldKind.flipIfNegative(nextLong()));
  }

  String nextText() {
    return new String(nextBytes(), UTF_8);
  }

  byte[] nextBytes() {
    byte[] bytes = new byte[(int) nextLong()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (words[at + i / 8] >>> (56 - 8 * (i % 8)));
    }
    at += (bytes.length + 7) / 8;
    return bytes;
  }

  long[] nextLongs() {
    int length = (int) nextLong();
    at += length;
    return Arrays.copyOfRange(words, at - length, at);
  }

  double[] nextDoubles() {
    double[] values = new double[(int) nextLong()];
    for (int i = 0; i < values.length; i++) {
      values[i] = nextDouble();
    }
    return values;
  }
}
