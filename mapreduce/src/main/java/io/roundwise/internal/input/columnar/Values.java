package io.roundwise.internal.input.columnar;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.google.common.base.Utf8;
import io.roundwise.internal.input.text.RereadException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.util.stream.DoubleStream;

/** Turns the values of both formats into cells. */
final class Values {
  static final float COARSE_FLOAT = 0x1p24f;

  private static final int MOST_EXACT_POWER = 22;
  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> 10 * power).limit(MOST_EXACT_POWER + 1).toArray();
  private static final int LEAST_FLOAT_DIGITS = 6;
  private static final int MOST_FLOAT_DIGITS = 9;
  private static final int MOST_LONG_DIGITS = 18;
  private static final byte[] HEX_DIGITS = "0123456789abcdef".getBytes(US_ASCII);

  private static final byte[] TRUE = "true".getBytes(US_ASCII);
  private static final byte[] FALSE = "false".getBytes(US_ASCII);

  private Values() {}

  /** Takes a float for the decimal number that it prints as, so that 0.9 is not just below 0.9. */
  static double widen(float value) {
    boolean isCoarse = Math.abs(value) >= COARSE_FLOAT;
    if ((value == Math.rint(value) && !isCoarse) || !Float.isFinite(value)) {
      return value;
    }
    int firstDigit = (int) Math.floor(Math.log10(Math.abs(value)));
    for (int digits = LEAST_FLOAT_DIGITS; digits <= MOST_FLOAT_DIGITS && !isCoarse; digits++) {
      int decimals = Math.max(0, digits - 1 - firstDigit);
      if (decimals > MOST_EXACT_POWER) {
        break;
      }
      double rounded = Math.rint(value * POWERS_OF_TEN[decimals]) / POWERS_OF_TEN[decimals];
      if ((float) rounded == value) {
        return rounded;
      }
    }
    return Double.parseDouble(NumberOutput.toString(value, /* useFastWriter= */ true));
  }

  static void addUnsigned(long value, Cells out) {
    if (value >= 0) {
      out.addInteger(value);
    } else {
      out.addText(Long.toUnsignedString(value));
    }
  }

  /** A whole decimal stays exact, since databases keep their ids so. */
  static void addDecimal(long unscaled, int scale, Cells out) {
    if (scale < 0 || scale > MOST_LONG_DIGITS) {
      addDecimal(BigDecimal.valueOf(unscaled, scale), out);
    } else if (unscaled % (long) POWERS_OF_TEN[scale] == 0) {
      out.addInteger(unscaled / (long) POWERS_OF_TEN[scale]);
    } else if (-(1L << 53) < unscaled && unscaled < 1L << 53) {
      out.addReal((double) unscaled / POWERS_OF_TEN[scale]);
    } else {
      addDecimal(BigDecimal.valueOf(unscaled, scale), out);
    }
  }

  /** Takes a big-endian number in two's complement. */
  static void addDecimal(byte[] bytes, int from, int to, int scale, Cells out) {
    long unscaled = bytes[from];
    for (int at = from + 1; at < to; at++) {
      if (unscaled << Byte.SIZE >> Byte.SIZE != unscaled) {
        addDecimal(new BigDecimal(new BigInteger(bytes, from, to - from), scale), out);
        return;
      }
      unscaled = (unscaled << Byte.SIZE) | (bytes[at] & 0xFF);
    }
    addDecimal(unscaled, scale, out);
  }

  static void addDecimal(BigDecimal value, Cells out) {
    if (value.signum() != 0 && value.stripTrailingZeros().scale() > 0) {
      out.addReal(value.doubleValue());
    } else if (value.toBigInteger().bitLength() < Long.SIZE) {
      out.addInteger(value.longValue());
    } else {
      out.addText(value.toBigInteger().toString());
    }
  }

  static void addTruth(boolean value, Cells out) {
    byte[] word = value ? TRUE : FALSE;
    out.addText(word, 0, word.length);
  }

  static void addDate(long days, Cells out) {
    out.addText(LocalDate.ofEpochDay(days).toString());
  }

  static void addMoment(long seconds, long nanos, Cells out) {
    out.addText(Instant.ofEpochSecond(seconds, nanos).toString());
  }

  /**
   * Impala and older releases of Hive store strings so. The first value that is none settles it for
   * all.
   */
  static void addBinary(byte[] bytes, int from, int to, Cells out) {
    if (out.binaryIsHex()) {
      addHex(bytes, from, to, out);
      return;
    }
    boolean printable = Utf8.isWellFormed(bytes, from, to - from);
    for (int at = from; at < to; at++) {
      printable &= bytes[at] < 0 || (bytes[at] >= ' ' && bytes[at] != 0x7F);
    }
    if (!printable) {
      throw new RereadException(RereadException.Reason.RAW_BYTES);
    }
    out.addText(bytes, from, to);
  }

  static void addHex(byte[] bytes, int from, int to, Cells out) {
    int at = out.addText(2 + 2 * (to - from));
    out.text()[at] = '0';
    out.text()[at + 1] = 'x';
    for (int i = from; i < to; i++) {
      putHex(bytes[i], out.text(), at += 2);
    }
  }

  static void addUuid(byte[] bytes, int from, Cells out) {
    int at = out.addText(36);
    for (int i = 0; i < 16; i++, at += 2) {
      if (i == 4 || i == 6 || i == 8 || i == 10) {
        out.text()[at++] = '-';
      }
      putHex(bytes[from + i], out.text(), at);
    }
  }

  private static void putHex(byte value, byte[] text, int at) {
    text[at] = HEX_DIGITS[(value >> 4) & 0xF];
    text[at + 1] = HEX_DIGITS[value & 0xF];
  }
}
