package io.roundwise.internal.html;

import static io.roundwise.internal.phrases.Phrases.grouped;

import io.roundwise.internal.input.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;

/** Measurements in few characters. */
public final class Units {
  private static final MathContext THREE_DIGITS = new MathContext(3);
  private static final String PREFIXES = "kMGT";

  private Units() {}

  /** Returns 0.5, 12, 1.23k or 4.5M. */
  static String brief(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(THREE_DIGITS).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent < -3 || exponent >= 3 * (PREFIXES.length() + 1)) {
      return rounded.toString();
    }
    return exponent < 3
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent / 3 * 3).toPlainString()
            + PREFIXES.charAt(exponent / 3 - 1);
  }

  /** Returns a whole number in full, and any other to six digits. */
  public static String rounded(BigDecimal value) {
    return Numbers.isWhole(value.doubleValue())
        ? grouped(Math.round(value.doubleValue()))
        : Numbers.format(value.round(new MathContext(6)));
  }

  public static String rounded(double value) {
    return rounded(BigDecimal.valueOf(value));
  }

  public static String seconds(double millis) {
    return brief(millis / 1000) + " s";
  }
}
