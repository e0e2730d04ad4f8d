package io.roundwise.internal.engine.task;

/**
 * A value that every task contributes to. Tasks report their states, and the driver merges them.
 */
public interface Tally {

  long[] state();

  void merge(long[] state);
}
