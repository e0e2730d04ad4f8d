package io.roundwise.mpc;

/** Somewhere to put records. */
@FunctionalInterface
public interface Sink<T> {
  /** Takes a copy of the row. */
  void add(Row<T> row);

  /** Takes a record. */
  default void add(T record) {
    add(RecordType.<T>ofRecord(record).newRow().set(record));
  }

  /** Takes all of the records, in their order. */
  default void addAll(Records<T> records) {
    for (int i = 0; i < records.size(); i++) {
      add(records.row(i));
    }
  }
}
