package io.roundwise.internal.spec;

import com.google.common.base.Ascii;
import io.roundwise.mpc.Space;

/** How much memory a machine has, beside the size n of the problem. */
public enum Regime {
  SUBLINEAR,
  NEAR_LINEAR,
  SUPERLINEAR,
  ONE_MACHINE;

  public static final Needs ANY_SPACE = SUBLINEAR.from(Long.toString(Space.FLOOR));

  /**
   * A regime, and an S at which an algorithm is sure to run.
   *
   * @param formula tests work it out, and run the algorithm at just that S
   * @param remark what else to know, or nothing
   */
  public record Needs(Regime regime, String formula, String remark) {
    public Needs and(String more) {
      return new Needs(regime, formula, more);
    }

    /** For a formula that is cautious. */
    public Needs oftenLess() {
      return and("and often less");
    }

    public String space() {
      return (formula.equals(Long.toString(Space.FLOOR)) ? "any S from " : "S >= ")
          + formula
          + (remark.isEmpty() ? "" : ", " + remark);
    }
  }

  public Needs from(String formula) {
    return new Needs(this, formula, "");
  }

  @Override
  public String toString() {
    return Ascii.toLowerCase(name()).replace('_', '-');
  }
}
