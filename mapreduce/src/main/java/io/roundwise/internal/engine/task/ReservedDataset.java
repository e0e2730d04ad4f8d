package io.roundwise.internal.engine.task;

import io.roundwise.internal.model.Reservation;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Sink;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A reservation as the driver holds it. Tasks get one without its manifest. */
public record ReservedDataset<T>(String name, RecordType<T> type, @Nullable Manifest manifest)
    implements Reservation<T> {
  @Override
  public Sink<T> fillIn(Plan plan) {
    return ((RoundPlan) plan).fill(this);
  }

  @Override
  public Optional<Dataset<T>> filled() {
    return manifest == null || !manifest.isSettled()
        ? Optional.empty()
        : Optional.of(new StoredDataset<>(type, List.of(manifest)));
  }

  private Object writeReplace() {
    return new ReservedDataset<>(name, type, null);
  }
}
