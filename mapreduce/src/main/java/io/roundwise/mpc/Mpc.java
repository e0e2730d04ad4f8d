package io.roundwise.mpc;

/** The cluster, as a round loop sees it: any number of machines that hold S words each. */
public interface Mpc {
  /** Returns S, the most words that one machine may receive or send in a round. */
  long space();

  /**
   * Runs the round as one MapReduce job and returns its result.
   *
   * @throws SpaceException if a machine goes over S, after any retries that the round allows
   */
  <R> R run(Round<R> round);

  /** Runs the round once. If a machine goes over S there is no result, and the run goes on. */
  <R> Trial<R> tryRun(Round<R> round);

  /**
   * Brings a dataset to the driver. The driver is a machine too: all that it has collected in the
   * open scopes must fit in S.
   */
  <T> Records<T> collect(Dataset<T> dataset);

  /** Makes a dataset of at most S words from the driver's records, typically for a broadcast. */
  <T> Dataset<T> distribute(Records<T> records);

  /** Returns a dataset without records. */
  <T> Dataset<T> empty(RecordType<T> type);

  default <T extends Record> Dataset<T> empty(Class<T> type) {
    return empty(RecordType.of(type));
  }

  /** Returns the numbers 0 to {@code count - 1}. They take no file and no job. */
  Dataset<Index> range(long count);

  /** Returns randomness that several rounds can share. Every call gives a fresh one. */
  Randomness random(String purpose);

  /** Opens a scope, which releases the datasets made from now on when it closes. */
  Scope scope();

  /** Adds a sentence to the run's summary, such as a choice that was made and why. */
  void explain(String note);

  /** Adds a point to a convergence curve of the report. A {@link Loop} does so for its counter. */
  void track(String what, double value);

  /** Starts a round loop whose convergence counter, called {@code what}, is now {@code left}. */
  default Loop loop(String what, long left) {
    return new Loop(this, what, left);
  }

  /** Tells whether one machine can receive the whole dataset. */
  default boolean fits(Dataset<?> dataset) {
    return dataset.words() <= space();
  }

  /** Returns how many of the dataset's records one machine is sure to hold. */
  default long capacity(Dataset<?> dataset) {
    return space() / dataset.widest();
  }

  /** Ends the run unless S is at least {@code words}, and tells the user that this S would do. */
  default void requireSpace(long words, String who) {
    if (space() < words) {
      throw SpaceException.needing(words, space(), who);
    }
  }
}
