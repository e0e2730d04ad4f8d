package io.roundwise.internal.engine.task;

import static com.google.common.base.Preconditions.checkArgument;

import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Total;
import java.math.BigDecimal;

/** A maximum of doubles and 0. Those above 0 order as their bits do, so a counter can keep it. */
record LargestReal(Counter bits) implements Total {
  @Override
  public void add(double term) {
    checkArgument(Double.isFinite(term), "a term is not finite");
    bits.add(Double.doubleToRawLongBits(term));
  }

  @Override
  public BigDecimal value() {
    return new BigDecimal(Double.longBitsToDouble(bits.value()));
  }
}
