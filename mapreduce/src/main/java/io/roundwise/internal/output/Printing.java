package io.roundwise.internal.output;

import io.roundwise.internal.engine.task.LineFormat;
import io.roundwise.internal.engine.task.TextOutput;
import io.roundwise.internal.names.LocalDictionary;
import io.roundwise.mpc.Records;
import java.io.Serializable;

/** Turns an answer into lines, on the machine that found it in a run of one job. */
@FunctionalInterface
public interface Printing<T, A> extends Serializable {
  void print(Records<T> input, LocalDictionary names, Records<A> answer, TextOutput out);

  /** Prints a line for each record. */
  static <T, A> Printing<T, A> each(LineFormat.Printer<A> printer) {
    return (input, names, answer, out) ->
        new LineFormat<>(answer.type(), printer).into(out).addAll(answer);
  }

  /** Tells whether the value is the largest of the lines' shares, not their sum. */
  default boolean byLargest() {
    return false;
  }

  /** Tells whether the driver needs the answer's records besides its lines. */
  default boolean keepsRecords() {
    return false;
  }
}
