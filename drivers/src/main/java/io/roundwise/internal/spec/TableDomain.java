package io.roundwise.internal.spec;

import static java.util.Objects.requireNonNull;

import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.task.LineFormat;
import io.roundwise.internal.input.OneJob;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.mpc.Dataset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The domain of a problem whose input is one dataset, such as points. */
public abstract class TableDomain<T, A> implements Domain<Dataset<T>, T, A> {
  private final Reader<T> reader;
  private final Alone<T, A> alone;
  private final LineFormat.@Nullable Printer<A> printer;

  @FunctionalInterface
  public interface Reader<T> {
    Dataset<T> read(Engine engine, List<InputFile> files, ReadOptions options, OneJob<T, ?> first);
  }

  /** A domain without a printer has its own {@link #printing} and {@link #write}. */
  protected TableDomain(
      Reader<T> reader, Alone<T, A> alone, LineFormat.@Nullable Printer<A> printer) {
    this.reader = reader;
    this.alone = alone;
    this.printer = printer;
  }

  @Override
  public Loaded<Dataset<T>> read(
      Engine engine,
      List<InputFile> files,
      ReadOptions options,
      OneJob<T, ?> first,
      Purpose purpose) {
    return new Loaded<>(reader.read(engine, files, options, first));
  }

  /** Reads the input among files that hold an answer too. */
  protected Dataset<T> readInput(Engine engine, List<InputFile> files, ReadOptions options) {
    return reader.read(engine, Domain.only(InputFile.Role.DATA, files), options, OneJob.none());
  }

  @Override
  public Alone<T, A> alone() {
    return alone;
  }

  @Override
  public OneJob.Printing<T, A> printing() {
    return OneJob.printingEach(requireNonNull(printer));
  }

  @Override
  public Optional<LineFormat<A>> lines(Loaded<Dataset<T>> loaded) {
    return Optional.ofNullable(printer)
        .map(each -> new LineFormat<>(alone.answerType().apply(loaded.input().type()), each));
  }
}
