package io.roundwise.internal.shared;

import java.math.BigDecimal;
import java.util.Locale;

/** Numbers as an algorithm's notes and refusals spell them. */
public final class Numerals {
  private Numerals() {}

  /** Returns "1 edge" or "1,000 edges". */
  public static String counted(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Returns "0.1%" for 0.001, without rounding. */
  public static String percent(double share) {
    return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
  }
}
