package io.roundwise.mpc;

import java.io.Serializable;

/**
 * An immutable sequence of records on the job's file system: the state between rounds.
 *
 * <p>What Mappers wrote stands in the order of their input, and what machines wrote in the order of
 * the machines. Splits and task counts do not change that order, unless a combiner was involved.
 */
public interface Dataset<T> extends Serializable {
  /** Returns the layout of each record. */
  RecordType<T> type();

  /** Returns the number of records. */
  long count();

  /** Returns the size of all records together, in words. */
  long words();

  /** Returns the size of the largest record in words, and at least 1. */
  int widest();

  /** Returns this dataset followed by the other. No job runs and nothing is copied. */
  Dataset<T> union(Dataset<T> other);

  /** Tells whether there are no records. */
  default boolean isEmpty() {
    return count() == 0;
  }
}
