package io.roundwise.internal.input.columnar;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;

/** Floats of 16 bits. */
final class Halves {
  /** From here on, several integers round to one value. */
  static final double COARSE = 2048;

  private static final int SIGN = 0x8000;
  private static final int INFINITY = 0x7C00;

  /** Filled as values come. Threads that race write the same. */
  private static final AtomicLongArray PRINTED = new AtomicLongArray(INFINITY);

  private Halves() {}

  static double exact(int bits) {
    int size = bits & ~SIGN;
    return signed(
        bits,
        size < INFINITY ? finite(size) : size == INFINITY ? Double.POSITIVE_INFINITY : Double.NaN);
  }

  /** Returns the shortest decimal that rounds to it, so that 0.9 is not just below 0.9. */
  static double printed(int bits) {
    int size = bits & ~SIGN;
    if (size == 0 || size >= INFINITY) {
      return exact(bits);
    } else if (PRINTED.get(size) == 0) {
      PRINTED.set(size, Double.doubleToLongBits(shortest(size)));
    }
    return signed(bits, Double.longBitsToDouble(PRINTED.get(size)));
  }

  private static double shortest(int size) {
    double least = (finite(size - 1) + finite(size)) / 2;
    double most = (finite(size) + finite(size + 1)) / 2;
    BigDecimal exact = new BigDecimal(finite(size));
    for (int digits = 1; ; digits++) {
      // A power of two has more room above it than below.
      for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
        double near = exact.round(new MathContext(digits, mode)).doubleValue();
        if (size % 2 == 0 ? least <= near && near <= most : least < near && near < most) {
          return near;
        }
      }
    }
  }

  private static double finite(int size) {
    int exponent = size >> 10;
    int fraction = size & 0x3FF;
    return Math.scalb((double) (exponent == 0 ? 2 * fraction : fraction | 0x400), exponent - 25);
  }

  /** Minus zero is zero, as in a text file. */
  private static double signed(int bits, double size) {
    return (bits & SIGN) == 0 ? size : 0 - size;
  }
}
