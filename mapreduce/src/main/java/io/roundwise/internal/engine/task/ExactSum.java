package io.roundwise.internal.engine.task;

import static com.google.common.base.Preconditions.checkArgument;

import io.roundwise.mpc.Total;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Sums doubles in fixed point, wide enough for any of them, so that nothing is rounded. */
final class ExactSum implements Total, Tally {
  private static final int DIGIT_BITS = 32;
  private static final long DIGIT_MASK = (1L << DIGIT_BITS) - 1;
  private static final int MANTISSA_BITS = 52;

  /** The smallest double is 2 to the minus this, and is the unit of the lowest digit. */
  private static final int SCALE = 1074;

  private final Runnable beforeReading;

  /** In base 2^32, lowest first. Between carries a digit may be negative or too large. */
  private final long[] digits = new long[68];

  private int termsSinceCarry;

  ExactSum(Runnable beforeReading) {
    this.beforeReading = beforeReading;
  }

  @Override
  public void add(double term) {
    checkArgument(Double.isFinite(term), "a term is not finite");
    long bits = Double.doubleToRawLongBits(Math.abs(term));
    int position = Math.max(0, (int) (bits >>> MANTISSA_BITS) - 1);
    long mantissa = bits - ((long) position << MANTISSA_BITS);
    long sign = term < 0 ? -1 : 1;
    int digit = position / DIGIT_BITS;
    int shift = position % DIGIT_BITS;
    long upper = mantissa >>> (DIGIT_BITS - shift);
    digits[digit] += sign * ((mantissa << shift) & DIGIT_MASK);
    digits[digit + 1] += sign * (upper & DIGIT_MASK);
    digits[digit + 2] += sign * (upper >>> DIGIT_BITS);
    if (++termsSinceCarry == 1 << 20) {
      carry();
    }
  }

  @Override
  public BigDecimal value() {
    beforeReading.run();
    BigInteger units = BigInteger.ZERO;
    for (int i = digits.length - 1; i >= 0; i--) {
      units = units.shiftLeft(DIGIT_BITS).add(BigInteger.valueOf(digits[i]));
    }
    int twos = units.signum() == 0 ? SCALE : Math.min(SCALE, units.getLowestSetBit());
    BigDecimal denominator = new BigDecimal(BigInteger.ONE.shiftLeft(SCALE - twos));
    return new BigDecimal(units.shiftRight(twos)).divide(denominator);
  }

  @Override
  public long[] state() {
    carry();
    return digits.clone();
  }

  @Override
  public void merge(long[] state) {
    for (int i = 0; i < digits.length; i++) {
      digits[i] += state[i];
    }
    carry();
  }

  private void carry() {
    for (int i = 0; i + 1 < digits.length; i++) {
      digits[i + 1] += digits[i] >> DIGIT_BITS;
      digits[i] &= DIGIT_MASK;
    }
    termsSinceCarry = 0;
  }
}
