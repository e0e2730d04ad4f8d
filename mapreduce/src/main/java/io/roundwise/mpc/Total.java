package io.roundwise.mpc;

import java.math.BigDecimal;

/** A sum or a maximum of finite doubles. Nothing is rounded, so their order cannot change it. */
public interface Total {
  /** Contributes, in a Mapper or a machine. */
  void add(double term);

  /** Returns the result, in the round loop once the round has run. */
  BigDecimal value();
}
