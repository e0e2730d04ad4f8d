package io.roundwise.internal.model;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import java.util.Optional;

/**
 * The keys that very many records of a dataset share, such as the hubs of a graph. They stay with
 * the dataset and pass to those made from it, so that no job overflows to find them again.
 *
 * @param keys those of more than {@link #threshold} records
 * @param largest the most records of any key
 */
public record HeavyKeys(Dataset<Key> keys, long largest, Basis basis) {
  public record Key(long key, long records) {
    public static final RecordType<Key> TYPE = RecordType.of(Key.class);
  }

  /** How far the list can be trusted. No answer depends on it, only the loads. */
  public enum Basis {
    /** The dataset holds the counts, and the list was written with it. */
    LISTED,
    /** The dataset's records were counted. */
    COUNTED,
    /** Those of an earlier dataset were. */
    INHERITED
  }

  /** So many of a vertex program's widest arcs fill a quarter of a machine. */
  public static long threshold(long space) {
    return Math.max(2, space / 36);
  }

  public HeavyKeys as(Basis other) {
    return new HeavyKeys(keys, largest, other);
  }

  /** Tells whether a broadcast of the list leaves Mappers most of their space. */
  public boolean areFew(long space) {
    return keys.words() <= space / 4;
  }

  public void attachTo(Mpc mpc, Dataset<?> data) {
    ((Planner) mpc).attach(data, this);
  }

  public static Optional<HeavyKeys> of(Mpc mpc, Dataset<?> data) {
    return ((Planner) mpc).heavyKeysOf(data);
  }
}
