package io.roundwise.internal.problems.intervals;

import io.roundwise.data.Interval;
import io.roundwise.internal.input.NumberTables;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.output.parts.ResultColumn;
import io.roundwise.internal.spec.TableDomain;
import io.roundwise.internal.spec.checks.Verdict;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;

/** The domain of a choice among intervals. */
final class IntervalDomain extends TableDomain<Interval, Interval> {
  private static final AnswerFormat<Interval> FORMAT =
      new AnswerFormat<>(0, 0, row -> row.get().weight());

  IntervalDomain() {
    super(
        NumberTables.INTERVALS,
        FORMAT.printer(Interval.TYPE),
        ResultColumn.real("start"),
        ResultColumn.real("end"),
        ResultColumn.real("weight"));
  }

  @Override
  public Verdict check(
      Mpc mpc, Dataset<Interval> intervals, Dataset<Interval> chosen, Demands demands) {
    return IntervalsCheck.run(mpc, intervals, chosen);
  }

  @Override
  protected Verdict check(Mpc mpc, Given files, Demands demands) {
    return check(mpc, files.input(kind()), files.answer(NumberTables.CHOSEN_INTERVALS), demands);
  }
}
