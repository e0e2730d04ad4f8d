package io.roundwise.internal.problems.sort;

import io.roundwise.internal.input.NumberFiles;
import io.roundwise.internal.output.parts.ResultColumn;
import io.roundwise.internal.spec.TableDomain;
import io.roundwise.internal.spec.checks.Verdict;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import java.util.OptionalLong;

/** The domain of a list of numbers, and of some of them in order. */
final class NumberDomain extends TableDomain<Record, Record> {
  NumberDomain() {
    super(NumberFiles.NUMBERS, NumberFiles::print, ResultColumn.asInput("value"));
  }

  @Override
  public Verdict check(Mpc mpc, Dataset<Record> numbers, Dataset<Record> answer, Demands demands) {
    return OrderCheck.run(
        mpc,
        numbers,
        answer,
        demands.k() == 0 ? OptionalLong.empty() : OptionalLong.of(demands.k()));
  }

  /** One job reads both, so that they are as exact as each other. */
  @Override
  protected Verdict check(Mpc mpc, Given files, Demands demands) {
    NumberFiles.Numbered both =
        NumberFiles.WITH_ANSWER.read(files.engine(), files.all(), files.options());
    return check(mpc, both.input(), both.answer(), demands);
  }
}
