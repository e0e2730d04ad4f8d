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
 * The domain of a problem whose input is one dataset, such as points, and whose records are its
 * lines.
 */
public record TableDomain<T, A>(
    InputKind<T, Dataset<T>> kind,
    LineFormat.Printer<A> printer,
    List<ResultColumn> columns,
    TableCheck<T, A> check,
    Drawer<T, A> drawer)
    implements Domain<Dataset<T>, T, A> {
  @FunctionalInterface
  public interface Drawer<T, A> {
    Optional<Picture> draw(Engine engine, Dataset<T> input, Dataset<A> answer);
  }

  /** For an input that has no shape to draw. */
  public TableDomain(
      InputKind<T, Dataset<T>> kind,
      LineFormat.Printer<A> printer,
      List<ResultColumn> columns,
      TableCheck<T, A> check) {
    this(kind, printer, columns, check, (engine, input, answer) -> Optional.empty());
  }

  @Override
  public Loaded<Dataset<T>> read(Sources sources, OneJob<T, ?> first, Problem.Order order) {
    return new Loaded<>(sources.read(kind, first));
  }

  @Override
  public void check(Mpc mpc, Loaded<Dataset<T>> loaded, Dataset<A> answer, Demands demands) {
    check.run(mpc, loaded.input(), answer, demands.k());
  }

  @Override
  public void checkFiles(Sources both, Demands demands) {
    check.run(both, demands.k());
  }

  @Override
  public Printing<T, A> printing() {
    return Printing.each(printer);
  }

  @Override
  public Optional<LineFormat<A>> lines(
      Loaded<Dataset<T>> loaded, Function<RecordType<T>, RecordType<A>> answerType) {
    return Optional.of(new LineFormat<>(answerType.apply(loaded.input().type()), printer));
  }

  @Override
  public AnswerWriter.Written write(Engine engine, Loaded<Dataset<T>> loaded, Found<A> found) {
    return AnswerWriter.write(
        engine, found.answer(), new LineFormat<>(found.answer().type(), printer));
  }

  @Override
  public Optional<Picture> draw(Engine engine, Loaded<Dataset<T>> loaded, Dataset<A> answer) {
    return drawer.draw(engine, loaded.input(), answer);
  }
}
