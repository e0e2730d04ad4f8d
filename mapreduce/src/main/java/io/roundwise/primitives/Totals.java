package io.roundwise.primitives;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Scope;
import io.roundwise.mpc.Total;
import java.io.Serializable;
import java.math.BigDecimal;

/** Brings one figure about a feed to the driver. */
public final class Totals {
  private Totals() {}

  /** A record's share of a total. */
  @FunctionalInterface
  public interface Term<T> extends Serializable {
    double of(T record);
  }

  /** Returns the exact sum of finite terms, in one map-only round. */
  public static <T> BigDecimal sum(Mpc mpc, String name, Feed<T> records, Term<T> term) {
    return records.count() == 0 ? BigDecimal.ZERO : mpc.run(new Sum<>(name, records, term)).value();
  }

  /**
   * Returns the first record in their natural order, in one round unless the map tasks are very
   * many. There must be one.
   */
  public static <T> T least(Mpc mpc, String name, Feed<T> records) {
    try (Scope scope = mpc.scope()) {
      Feed<T> ofEachTask = records.combined(0, Merge.least(records.type()));
      Dataset<T> first =
          Trees.gather(mpc, name, ofEachTask, (part, out) -> out.add(part.sort().row(0)));
      return mpc.collect(scope.keep(first)).get(0);
    }
  }

  private record Sum<T>(String name, Feed<T> records, Term<T> term) implements Round<Total> {
    @Override
    public Total plan(Plan plan) {
      Total total = plan.total("total");
      records.into(plan, (row, position) -> total.add(term.of(row.get())));
      return total;
    }
  }
}
