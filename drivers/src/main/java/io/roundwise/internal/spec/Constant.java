package io.roundwise.internal.spec;

import io.roundwise.internal.input.text.Numbers;
import io.roundwise.mpc.InputException;

/**
 * A number that a paper fixes for its proof, and that a user may set. It can change rounds and
 * quality, but never whether an answer is valid.
 *
 * @param usual the default, or 0 if it is derived from S and the graph
 */
public record Constant(
    String name, double usual, double least, double most, boolean whole, String meaning) {
  public static Constant real(
      String name, double usual, double least, double most, String meaning) {
    return new Constant(name, usual, least, most, /* whole= */ false, meaning);
  }

  public static Constant count(String name, long usual, long least, long most, String meaning) {
    return new Constant(
        name, (double) usual, (double) least, (double) most, /* whole= */ true, meaning);
  }

  /** Returns the line for {@code --help}. */
  public String describe() {
    return "%s=%s: %s".formatted(name, usual == 0 ? "(derived)" : Numbers.format(usual), meaning);
  }

  public void check(double value) {
    if (!(value >= least && value <= most) || (whole && value != Math.rint(value))) {
      throw new InputException(
          "--constant %s must be a %s from %s to %s"
              .formatted(
                  name,
                  whole ? "whole number" : "number",
                  Numbers.format(least),
                  Numbers.format(most)));
    }
  }
}
