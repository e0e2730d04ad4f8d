package io.roundwise.internal.problems.sort;

import io.roundwise.internal.input.NumberFiles;
import io.roundwise.internal.output.parts.ResultColumn;
import io.roundwise.internal.spec.TableDomain;
import io.roundwise.internal.spec.checks.Verdict;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;

/** The domain of a list of numbers, and of the same in order with their ranks. */
final class RankDomain extends TableDomain<Record, Record> {
  RankDomain() {
    super(
        NumberFiles.NUMBERS,
        NumberFiles::printRanked,
        ResultColumn.asInput("value"),
        ResultColumn.integer("rank"));
  }

  @Override
  public Verdict check(Mpc mpc, Dataset<Record> numbers, Dataset<Record> answer, Demands demands) {
    return RankCheck.run(mpc, numbers, answer);
  }

  @Override
  protected Verdict check(Mpc mpc, Given files, Demands demands) {
    return check(mpc, files.input(kind()), files.answer(NumberFiles.RANKS), demands);
  }
}
