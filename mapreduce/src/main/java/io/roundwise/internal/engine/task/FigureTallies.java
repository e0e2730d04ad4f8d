package io.roundwise.internal.engine.task;

import io.roundwise.mpc.Figures;
import io.roundwise.mpc.Total;
import java.math.BigDecimal;
import java.util.Optional;

/** The {@link Figures} of a round. */
public record FigureTallies(
    Total values, Total bounds, Total hasValue, Total hasBound, ClusterTally clusters)
    implements Figures {
  public FigureTallies(RoundPlan plan) {
    this(
        plan.total("value"),
        plan.total("bound"),
        plan.largest("has a value"),
        plan.largest("has a bound"),
        ClusterTally.of(plan, "clusters"));
  }

  @Override
  public void addValue(double term) {
    values.add(term);
    hasValue.add(1);
  }

  @Override
  public void addBound(double term) {
    bounds.add(term);
    hasBound.add(1);
  }

  @Override
  public void addCluster(long size, long label) {
    clusters.add(0, size, label);
  }

  @Override
  public Optional<BigDecimal> value() {
    return Optional.of(values.value()).filter(sum -> hasValue.value().signum() > 0);
  }

  @Override
  public Optional<BigDecimal> bound() {
    return Optional.of(bounds.value()).filter(sum -> hasBound.value().signum() > 0);
  }
}
