package io.roundwise.mpc;

/** A scalar that tasks contribute to and the round loop reads afterwards. */
public interface Counter {
  /** Contributes, in a Mapper or a machine. */
  void add(long amount);

  /** Returns the result, in the round loop once the round has run. */
  long value();
}
