package io.roundwise.mpc;

import java.math.BigDecimal;

/** A sum or a maximum of finite doubles. Nothing is rounded, so their order cannot change it. */
public interface Total {
  void add(double term);

  BigDecimal value();
}
