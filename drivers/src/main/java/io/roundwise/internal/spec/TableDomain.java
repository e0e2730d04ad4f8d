package io.roundwise.internal.spec;

import static java.util.Objects.requireNonNull;

import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.task.LineFormat;
import io.roundwise.internal.input.InputKind;
import io.roundwise.internal.input.OneJob;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.output.AnswerWriter;
import io.roundwise.internal.output.Printing;
import io.roundwise.internal.output.parts.ResultColumn;
import io.roundwise.internal.spec.checks.Verdict;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Found;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The domain of a problem whose input is one dataset, such as points. */
public abstract class TableDomain<T, A> implements Domain<Dataset<T>, T, A> {
  private final InputKind<T, Dataset<T>> kind;
  private final LineFormat.@Nullable Printer<A> printer;
  private final List<ResultColumn> columns;

  /** The files of an input, and of an answer that is to be checked. */
  protected record Given(Engine engine, List<InputFile> all, ReadOptions options) {
    /** The options describe the input alone. */
    public <I> I read(InputFile.Role role, InputKind<?, I> kind) {
      return kind.read(
          engine,
          Domain.only(role, all),
          role == InputFile.Role.DATA ? options : ReadOptions.DETECT);
    }

    public <I> I input(InputKind<?, I> kind) {
      return read(InputFile.Role.DATA, kind);
    }

    public <I> I answer(InputKind<?, I> kind) {
      return read(InputFile.Role.ANSWER, kind);
    }
  }

  /** A domain without a printer has its own {@link #printing} and {@link #write}. */
  protected TableDomain(
      InputKind<T, Dataset<T>> kind,
      LineFormat.@Nullable Printer<A> printer,
      ResultColumn... columns) {
    this.kind = kind;
    this.printer = printer;
    this.columns = List.of(columns);
  }

  protected abstract Verdict check(Mpc mpc, Given files, Demands demands);

  @Override
  public InputKind<T, Dataset<T>> kind() {
    return kind;
  }

  @Override
  public Loaded<Dataset<T>> read(
      Engine engine,
      List<InputFile> files,
      ReadOptions options,
      OneJob<T, ?> first,
      Purpose purpose) {
    return new Loaded<>(kind.read(engine, files, options, first));
  }

  @Override
  public Loaded<Verdict> checkFiles(
      Engine engine, List<InputFile> files, ReadOptions options, Demands demands) {
    return new Loaded<>(check(engine, new Given(engine, files, options), demands));
  }

  @Override
  public List<ResultColumn> columns() {
    return columns;
  }

  @Override
  public Printing<T, A> printing() {
    return Printing.each(requireNonNull(printer));
  }

  @Override
  public Optional<LineFormat<A>> lines(
      Loaded<Dataset<T>> loaded, Function<RecordType<T>, RecordType<A>> answerType) {
    return Optional.ofNullable(printer)
        .map(each -> new LineFormat<>(answerType.apply(loaded.input().type()), each));
  }

  @Override
  public AnswerWriter.Written write(Engine engine, Loaded<Dataset<T>> loaded, Found<A> found) {
    Dataset<A> answer = found.answer();
    return AnswerWriter.write(
        engine, answer, new LineFormat<>(answer.type(), requireNonNull(printer)));
  }
}
