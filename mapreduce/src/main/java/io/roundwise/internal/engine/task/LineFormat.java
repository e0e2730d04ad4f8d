package io.roundwise.internal.engine.task;

import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.Sink;
import java.io.Serializable;

/** How the records of an answer become its lines. */
public record LineFormat<T>(RecordType<T> type, Printer<T> printer) implements Serializable {
  @FunctionalInterface
  public interface Printer<T> extends Serializable {
    /** Writes a record's fields, and returns its share of the answer's value. */
    double print(Row<T> record, TextOutput line);
  }

  public Sink<T> into(TextOutput text) {
    return record -> text.endLine(printer.print(record, text));
  }
}
