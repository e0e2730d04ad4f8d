package io.roundwise.internal.input.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.google.common.base.CharMatcher;
import com.google.common.math.LongMath;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/** Numbers as input files and results spell them. */
public final class Numbers {
  private static final long ONES = 0x0101010101010101L;
  private static final int MAX_EXACT_DIGITS = 15;
  private static final double[] POWERS_OF_TEN =
      IntStream.rangeClosed(0, MAX_EXACT_DIGITS)
          .mapToDouble(exponent -> (double) LongMath.pow(10, exponent))
          .toArray();
  private static final CharMatcher DECIMAL = CharMatcher.anyOf("0123456789+-.eE").precomputed();
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private long integer;

  /**
   * Tells whether the bytes are a 64-bit integer just as Java would print it: no plus sign, no
   * leading zero and no "-0". If so, {@link #integer} returns it. Eight bytes must be readable at
   * {@code from}.
   */
  public boolean isPlainInteger(byte[] bytes, int from, int to) {
    int length = to - from;
    long digits = (long) LONGS.get(bytes, from) ^ ('0' * ONES);
    if (length < 1 || digitsAtStart(digits) < length) {
      return isLongOrNegative(bytes, from, to);
    }
    integer = valueOf(digits, length);
    return bytes[from] != '0' || length == 1;
  }

  /**
   * Reads up to 15 digits without a leading zero, eight at a time, into {@link #integer}. Returns
   * where they end, or -1 if something else stands there. Eight bytes must be readable from that
   * end.
   */
  public int readDigits(byte[] bytes, int from) {
    long digits = (long) LONGS.get(bytes, from) ^ ('0' * ONES);
    int length = digitsAtStart(digits);
    if (length == 0 || (length > 1 && (digits & 0xFF) == 0)) {
      return -1;
    }
    integer = valueOf(digits, length);
    if (length < Long.BYTES) {
      return from + length;
    }
    digits = (long) LONGS.get(bytes, from + length) ^ ('0' * ONES);
    int more = digitsAtStart(digits);
    integer = more == 0 ? integer : integer * (long) POWERS_OF_TEN[more] + valueOf(digits, more);
    return more < Long.BYTES ? from + length + more : -1;
  }

  private static int digitsAtStart(long eight) {
    return Long.numberOfTrailingZeros(((eight + 0x76 * ONES) | eight) & (ONES << 7)) >>> 3;
  }

  /** Shifting up drops what follows the digits, and pads them with zeros. */
  private static long valueOf(long eight, int length) {
    long digits = eight << (Long.SIZE - 8 * length);
    digits = (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
    digits = (digits * 100 + (digits >>> 16)) & 0x0000FFFF0000FFFFL;
    return (digits * 10_000 + (digits >>> 32)) & 0xFFFFFFFFL;
  }

  public long integer() {
    return integer;
  }

  private boolean isLongOrNegative(byte[] bytes, int from, int to) {
    boolean negative = from < to && bytes[from] == '-';
    int first = negative ? from + 1 : from;
    if (first == to || to - first > 19 || bytes[first] == '0') {
      return false;
    }
    long magnitude = 0; // Unsigned: 19 digits cannot wrap.
    for (int at = first; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit < 0 || digit > 9) {
        return false;
      }
      magnitude = magnitude * 10 + digit;
    }
    integer = negative ? -magnitude : magnitude;
    return (integer < 0) == negative;
  }

  /** Returns a finite decimal number such as -1.5 or 2e9, or NaN for anything else. */
  public static double parseReal(byte[] bytes, int from, int to) {
    boolean negative = from < to && bytes[from] == '-';
    long mantissa = 0;
    int digits = 0;
    int point = -1;
    for (int at = negative ? from + 1 : from; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9 && digits < MAX_EXACT_DIGITS) {
        mantissa = mantissa * 10 + digit;
        digits++;
      } else if (bytes[at] == '.' && point < 0) {
        point = at;
      } else {
        return parseReal(new String(bytes, from, to - from, ISO_8859_1));
      }
    }
    // Both operands are exact, so the one division rounds correctly.
    double scale = POWERS_OF_TEN[point < 0 ? 0 : to - point - 1];
    return digits == 0 ? Double.NaN : (double) (negative ? -mantissa : mantissa) / scale;
  }

  /** Returns a finite decimal number, or NaN for anything else. Minus zero is zero. */
  public static double parseReal(String text) {
    try {
      double value =
          DECIMAL.matchesAllOf(text)
              ? NumberInput.parseDouble(text, /* useFastParser= */ true)
              : Double.NaN;
      return Double.isFinite(value) ? value + 0.0 : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Tells whether a number is best printed as the integer {@code (long) value}. */
  public static boolean isWhole(double value) {
    return Math.abs(value) < 1e15 && value == Math.rint(value);
  }

  /** Returns the shortest spelling that reads back as the same number, on any Java version. */
  public static String format(double value) {
    return isWhole(value)
        ? Long.toString((long) value)
        : NumberOutput.toString(value, /* useFastWriter= */ true);
  }

  /** Returns a JSON number: the nearest double, unless the value is beyond them all. */
  public static String format(BigDecimal value) {
    double nearest = value.doubleValue();
    return Double.isFinite(nearest)
        ? format(nearest)
        : value.round(MathContext.DECIMAL64).stripTrailingZeros().toString();
  }
}
