package io.roundwise.internal.problems.intervals;

import io.roundwise.data.Interval;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.input.NumberTables;
import io.roundwise.internal.input.Preview;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.output.parts.ResultColumn;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Domain;
import io.roundwise.internal.spec.TableDomain;
import io.roundwise.internal.spec.checks.Verdict;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import java.util.List;

/** The domain of a choice among intervals. */
final class IntervalDomain extends TableDomain<Interval, Interval> {
  private static final AnswerFormat<Interval> FORMAT =
      new AnswerFormat<>(0, 0, row -> row.get().weight());

  IntervalDomain(Alone<Interval, Interval> alone) {
    super(NumberTables::intervals, alone, FORMAT.printer(Interval.TYPE));
  }

  @Override
  public List<ResultColumn> columns() {
    return List.of(
        ResultColumn.real("start"), ResultColumn.real("end"), ResultColumn.real("weight"));
  }

  @Override
  public Preview.Kind forPreview() {
    return NumberTables.intervalsForPreview();
  }

  @Override
  public Verdict check(
      Mpc mpc, Dataset<Interval> intervals, Dataset<Interval> chosen, Demands demands) {
    return IntervalsCheck.run(mpc, intervals, chosen);
  }

  @Override
  public Loaded<Verdict> checkFiles(
      Engine engine, List<InputFile> files, ReadOptions options, Demands demands) {
    Dataset<Interval> intervals = readInput(engine, files, options);
    Dataset<Interval> chosen =
        NumberTables.chosenIntervals(engine, Domain.only(InputFile.Role.ANSWER, files));
    return new Loaded<>(check(engine, intervals, chosen, demands));
  }
}
