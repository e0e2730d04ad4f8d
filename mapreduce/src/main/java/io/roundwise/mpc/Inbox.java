package io.roundwise.mpc;

/** Messages of one kind: Mappers send them, and the machine that they name receives them. */
public interface Inbox<T> {
  /** Sends from a Mapper to one of the machines that {@link Plan#compute} declares. */
  void send(long machine, T message);

  /** Sends a copy of a row, without making an object. */
  void send(long machine, Row<T> message);

  /**
   * Returns what the current machine received, in the order of the round's inputs. That order
   * follows the input file's lines, so sort it wherever the answer could depend on it.
   */
  Records<T> received();
}
