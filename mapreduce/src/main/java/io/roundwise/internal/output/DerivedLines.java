package io.roundwise.internal.output;

import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.task.LineFormat;
import io.roundwise.internal.engine.task.TextOutput;
import io.roundwise.internal.names.LocalDictionary;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Feed;
import java.io.Serializable;

/**
 * The lines of an answer that are not its records but follow from them, as clusters do from
 * centres.
 *
 * @param byLargest whether the value is the largest of the lines' shares, not their sum
 * @param onOneMachine makes the lines in a run of one job
 */
public record DerivedLines<T, A, L>(
    RecordType<L> type,
    LineFormat.Printer<L> printer,
    boolean byLargest,
    Deriver<T, A, L> onOneMachine)
    implements Printing<T, A> {
  @FunctionalInterface
  public interface Deriver<T, A, L> extends Serializable {
    void derive(Records<T> input, Records<A> answer, Sink<L> lines);
  }

  /** Takes one map-only job. */
  public AnswerWriter.Written write(Engine engine, Feed<L> lines) {
    return AnswerWriter.write(engine, lines, new LineFormat<>(type, printer), byLargest);
  }

  @Override
  public void print(Records<T> input, LocalDictionary names, Records<A> answer, TextOutput out) {
    onOneMachine.derive(input, answer, new LineFormat<>(type, printer).into(out));
  }

  @Override
  public boolean keepsRecords() {
    return true;
  }
}
