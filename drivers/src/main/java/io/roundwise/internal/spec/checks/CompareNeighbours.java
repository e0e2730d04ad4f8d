package io.roundwise.internal.spec.checks;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Loads;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Shows a test every two neighbours of a dataset. Parts overlap by one record, so each pair meets
 * on some machine.
 */
public record CompareNeighbours<T>(Dataset<T> records, Test<T> test) implements Round<Feed<Flaw>> {
  @FunctionalInterface
  public interface Test<T> extends Serializable {
    @Nullable Flaw flawIn(Row<T> before, Row<T> after);
  }

  @Override
  public Feed<Flaw> plan(Plan plan) {
    long share = Math.max(1, plan.space() / records.widest() - 1);
    Inbox<T> part = plan.inbox(records.type());
    plan.mapRows(
        records,
        (row, position) -> {
          part.send(position / share, row);
          if (position % share == 0 && position > 0) {
            part.send(position / share - 1, row);
          }
        });
    Output<Flaw> flaws = plan.output("flaws", Flaw.class);
    RowBuilder<T> before = records.type().newRow();
    plan.compute(
        Loads.machinesForDealing(records.count(), share),
        machine -> {
          Records<T> here = part.received();
          for (int i = 1; i < here.size(); i++) {
            Flaw flaw = test.flawIn(before.clear().putAll(here.row(i - 1)), here.row(i));
            if (flaw != null) {
              flaws.add(flaw);
              return;
            }
          }
        });
    return Feed.of(flaws);
  }
}
