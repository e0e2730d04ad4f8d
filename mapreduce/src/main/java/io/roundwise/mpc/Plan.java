package io.roundwise.mpc;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/**
 * What a {@link Round} declares. Mappers run first, one record at a time, and may send to inboxes,
 * write outputs and count. Then each machine that received something computes, and may write
 * outputs and count.
 */
public interface Plan {
  /** Returns S. */
  long space();

  /** Returns this round's own randomness. A retry gets a fresh one. */
  Randomness random();

  /** Declares that an overfull machine is bad luck: the round is run again, a few times at most. */
  void retryOnOverflow();

  /** Declares a kind of message. A round may have several. */
  <T> Inbox<T> inbox(RecordType<T> type);

  default <T extends Record> Inbox<T> inbox(Class<T> type) {
    return inbox(RecordType.of(type));
  }

  /** Declares a dataset that this round writes. Its name and size go into the ledger. */
  <T> Output<T> output(String name, RecordType<T> type);

  default <T extends Record> Output<T> output(String name, Class<T> type) {
    return output(name, RecordType.of(type));
  }

  /** Declares a counter that sums what it is given. */
  Counter sum(String name);

  /** Declares a counter that keeps the largest value it is given, or else 0. */
  Counter max(String name);

  /** Declares an exact sum of real numbers. */
  Total total(String name);

  /** Declares the largest of the real numbers that it is given, or else 0. */
  Total largest(String name);

  /** Declares the figures of an answer, once in a round. */
  default Figures figures() {
    throw new UnsupportedOperationException("this plan keeps no figures");
  }

  /**
   * Gives the whole dataset to every Mapper and machine, where it counts against S.
   *
   * @param index builds what the round looks things up in, once per task
   */
  <T, V> Supplier<V> broadcast(Dataset<T> dataset, Function<Records<T>, V> index);

  /** Like {@link #broadcast}, for a table that no machine reads, so that none is sent it. */
  default <T, V> Supplier<V> broadcastToMappers(Dataset<T> dataset, Function<Records<T>, V> index) {
    return broadcast(dataset, index);
  }

  /** Like {@link #map}, but shows each record in place, without making an object. */
  <T> void mapRows(Dataset<T> input, RowMapper<T> mapper);

  /**
   * Puts a combiner between a Mapper and {@code downstream}. The engine flushes it before it can
   * outgrow S, and at the end of the task. What comes out depends on the splits, so use it only
   * where the final answer does not.
   */
  <T> Sink<T> combine(Combiner<T> combiner, Sink<T> downstream);

  /**
   * Declares machines 0 to {@code machines - 1} and what each does, given its number. A round
   * without machines is a map-only job.
   */
  void compute(long machines, LongConsumer machine);

  /** Applies a Mapper to each record. It must be a pure function of that record and broadcasts. */
  default <T> void map(Dataset<T> input, Consumer<T> mapper) {
    mapRows(input, (row, position) -> mapper.accept(row.get()));
  }

  /** Sends each record to the machine that the function names. */
  default <T> Inbox<T> route(Dataset<T> input, ToLongFunction<T> machineOf) {
    Inbox<T> inbox = inbox(input.type());
    mapRows(input, (row, position) -> inbox.send(machineOf.applyAsLong(row.get()), row));
    return inbox;
  }

  /** Sends the first {@code share} records to machine 0, the next to machine 1, and so on. */
  default <T> Inbox<T> deal(Dataset<T> input, long share) {
    Inbox<T> inbox = inbox(input.type());
    mapRows(input, (row, position) -> inbox.send(position / share, row));
    return inbox;
  }

  /** Sends every record to machine 0. */
  default <T> Inbox<T> gather(Dataset<T> input) {
    return deal(input, Long.MAX_VALUE);
  }

  /** A Mapper that sees a record in place, with its position in the dataset, from 0. */
  @FunctionalInterface
  interface RowMapper<T> {
    void map(Row<T> row, long position);

    /**
     * Is shown the records that {@link #map} gets next, so that it can prepare their results in
     * vectorised loops. It must send nothing, and no record's result may depend on the others.
     */
    default void preview(Records<T> batch, long firstPosition) {}
  }
}
