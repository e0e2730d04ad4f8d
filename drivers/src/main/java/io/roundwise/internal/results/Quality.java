package io.roundwise.internal.results;

import static com.google.common.base.Preconditions.checkState;

import io.roundwise.internal.input.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** How far an answer can be from the optimum, by a bound that the run has proved. */
public record Quality(boolean maximises, BigDecimal value, BigDecimal bound) {
  private static final MathContext SHOWN_BOUND = new MathContext(9, RoundingMode.UP);

  public Quality {
    int side = bound.compareTo(value);
    checkState(maximises ? side >= 0 : side <= 0, "%s is beyond its bound %s", value, bound);
  }

  /** Returns the value over the bound, rounded away from 1. */
  public BigDecimal ratio() {
    return value.compareTo(bound) == 0
        ? BigDecimal.ONE
        : value.divide(bound, 6, maximises ? RoundingMode.DOWN : RoundingMode.UP);
  }

  public String sentence() {
    if (value.compareTo(bound) == 0) {
      return "That is the %s.".formatted(maximises ? "maximum" : "minimum");
    }
    String shown = Numbers.format(bound.round(SHOWN_BOUND));
    return maximises
        ? "That is at least %s%% of the maximum, which is at most %s."
            .formatted(
                Numbers.format(ratio().movePointRight(2).setScale(1, RoundingMode.DOWN)), shown)
        : "That is at most %s times the minimum, which is at least %s."
            .formatted(Numbers.format(ratio().setScale(3, RoundingMode.UP)), Numbers.format(bound));
  }
}
