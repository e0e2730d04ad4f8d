package io.roundwise.internal.registry;

import com.google.common.base.Ascii;

/** How much memory a machine has, beside the size n of the problem. */
public enum Regime {
  SUBLINEAR,
  NEAR_LINEAR,
  SUPERLINEAR,
  ONE_MACHINE;

  /** A regime, and the S that an algorithm works from. */
  public record Needs(Regime regime, String space) {}

  Needs from(String space) {
    return new Needs(this, space);
  }

  @Override
  public String toString() {
    return Ascii.toLowerCase(name()).replace('_', '-');
  }
}
