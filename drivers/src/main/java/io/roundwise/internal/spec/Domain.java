package io.roundwise.internal.spec;

import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.task.LineFormat;
import io.roundwise.internal.input.InputKind;
import io.roundwise.internal.input.OneJob;
import io.roundwise.internal.output.AnswerWriter;
import io.roundwise.internal.output.Printing;
import io.roundwise.internal.output.parts.ResultColumn;
import io.roundwise.internal.pictures.Picture;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Found;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * How a problem's input is read, and how its answers are checked, written and drawn.
 *
 * @param <I> the input
 * @param <T> a record of the input
 * @param <A> a record of the answer
 */
public interface Domain<I, T, A> {
  /** An input that has been read. */
  record Loaded<I>(I input, Origin origin) {
    public Loaded(I input) {
      this(input, Origin.NUMBERED);
    }
  }

  /**
   * What an answer is held to.
   *
   * @param k 0 for a problem without one
   * @param maximal false to accept an answer that leaves room for more
   * @param duplicates whether the answer leaves out the vertices that are their own labels
   */
  record Demands(long k, boolean maximal, boolean duplicates) {}

  /** Reads the input among the files. The order decides what the reader can save. */
  Loaded<I> read(Sources sources, OneJob<T, ?> first, Problem.Order order);

  /** Tells the machine of a run of one job how to write its answer. */
  Printing<T, A> printing();

  /** Tells how a record of the answer becomes its line, if that takes nothing else. */
  default Optional<LineFormat<A>> lines(
      Loaded<I> loaded, Function<RecordType<T>, RecordType<A>> answerType) {
    return Optional.empty();
  }

  /** Returns the names and types of a line's fields. */
  List<ResultColumn> columns();

  InputKind<T, ?> kind();

  /** Checks what an algorithm found. Explains what was proved, or throws with a counter-example. */
  void check(Mpc mpc, Loaded<I> loaded, Dataset<A> answer, Demands demands);

  /** Reads both the input and an answer among the files, and checks one against the other. */
  void checkFiles(Sources both, Demands demands);

  AnswerWriter.Written write(Engine engine, Loaded<I> loaded, Found<A> found);

  /** Adds to the lines of an answer whatever else the result holds, however they were written. */
  default AnswerWriter.Written complete(
      Engine engine, AnswerWriter.Written lines, Dataset<A> answer, long k) {
    return lines;
  }

  /** Returns the input with its answer, if it is small and has a shape. */
  Optional<Picture> draw(Engine engine, Loaded<I> loaded, Dataset<A> answer);
}
