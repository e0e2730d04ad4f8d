package io.roundwise.internal.engine.task;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;

/**
 * A round that also writes its first output of the answer's type as the answer's lines, behind the
 * earlier ones.
 */
public record AlsoAsText<R>(Round<R> round, LineFormat<?> format, Dataset<?> earlier)
    implements Round<R> {
  @Override
  public R plan(Plan plan) {
    ((RoundPlan) plan).alsoAsText(format, earlier);
    return round.plan(plan);
  }

  @Override
  public String name() {
    return round.name();
  }
}
