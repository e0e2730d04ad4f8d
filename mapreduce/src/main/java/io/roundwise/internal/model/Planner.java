package io.roundwise.internal.model;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import java.util.Optional;

/** What the engine offers a round loop beyond {@link Mpc}, so that plumbing takes no job. */
public interface Planner extends Mpc {

  void attach(Dataset<?> data, HeavyKeys heavy);

  Optional<HeavyKeys> heavyKeysOf(Dataset<?> data);

  /** Returns a dataset that a later job will write. It belongs to the scope that is open now. */
  <T> Reservation<T> reserve(String name, RecordType<T> type);
}
