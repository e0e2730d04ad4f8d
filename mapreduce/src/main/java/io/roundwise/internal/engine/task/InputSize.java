package io.roundwise.internal.engine.task;

/** What a reading job learns about n, which S may depend on. */
public interface InputSize extends Tally {
  long estimate();

  /** Returns the words of the longest line, for inputs whose lines vary. */
  default long widest() {
    return 0;
  }
}
