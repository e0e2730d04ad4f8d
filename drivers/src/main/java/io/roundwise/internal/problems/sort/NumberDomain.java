package io.roundwise.internal.problems.sort;

import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.input.NumberFiles;
import io.roundwise.internal.input.OneJob;
import io.roundwise.internal.input.Preview;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.output.parts.ResultColumn;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.TableDomain;
import io.roundwise.internal.spec.checks.Verdict;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Space;
import java.util.List;
import java.util.OptionalLong;

/** The domain of a list of numbers, and of some of them in order. */
final class NumberDomain extends TableDomain<Record, Record> {
  NumberDomain(Alone<Record, Record> alone) {
    super(
        (engine, files, options, first) -> readAll(engine, files, options, first).input(),
        alone,
        NumberFiles::print);
  }

  @Override
  public List<ResultColumn> columns() {
    return List.of(ResultColumn.asInput("value"));
  }

  @Override
  public Preview.Kind forPreview() {
    return NumberFiles.forPreview();
  }

  @Override
  public Verdict check(Mpc mpc, Dataset<Record> numbers, Dataset<Record> answer, Demands demands) {
    return OrderCheck.run(
        mpc,
        numbers,
        answer,
        demands.k() == 0 ? OptionalLong.empty() : OptionalLong.of(demands.k()));
  }

  @Override
  public Loaded<Verdict> checkFiles(
      Engine engine, List<InputFile> files, ReadOptions options, Demands demands) {
    NumberFiles.Numbered read = readAll(engine, files, options, OneJob.none());
    return new Loaded<>(check(engine, read.input(), read.answer(), demands));
  }

  static NumberFiles.Numbered readAll(
      Engine engine, List<InputFile> files, ReadOptions options, OneJob<Record, ?> first) {
    NumberFiles.Numbered read = NumberFiles.read(engine, files, options, first);
    engine.requireSpace(Math.min(read.input().words(), Space.FLOOR), "sorting");
    return read;
  }
}
