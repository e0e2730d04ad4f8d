package io.roundwise.internal.problems.sort;

import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.input.NumberFiles;
import io.roundwise.internal.input.Preview;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.output.parts.ResultColumn;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Domain;
import io.roundwise.internal.spec.TableDomain;
import io.roundwise.internal.spec.checks.Verdict;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import java.util.List;

/** The domain of a list of numbers, and of the same in order with their ranks. */
final class RankDomain extends TableDomain<Record, Record> {
  RankDomain(Alone<Record, Record> alone) {
    super(
        (engine, files, options, first) ->
            NumberDomain.readAll(engine, files, options, first).input(),
        alone,
        NumberFiles::printRanked);
  }

  @Override
  public List<ResultColumn> columns() {
    return List.of(ResultColumn.asInput("value"), ResultColumn.integer("rank"));
  }

  @Override
  public Preview.Kind forPreview() {
    return NumberFiles.forPreview();
  }

  @Override
  public Verdict check(Mpc mpc, Dataset<Record> numbers, Dataset<Record> answer, Demands demands) {
    return RankCheck.run(mpc, numbers, answer);
  }

  @Override
  public Loaded<Verdict> checkFiles(
      Engine engine, List<InputFile> files, ReadOptions options, Demands demands) {
    Dataset<Record> numbers = readInput(engine, files, options);
    return new Loaded<>(
        check(
            engine,
            numbers,
            NumberFiles.readRanked(engine, Domain.only(InputFile.Role.ANSWER, files)),
            demands));
  }
}
