package io.roundwise.internal.problems.sort;

import io.roundwise.internal.input.NumberFiles;
import io.roundwise.internal.spec.Sources;
import io.roundwise.internal.spec.TableCheck;
import io.roundwise.internal.spec.checks.CompareNeighbours;
import io.roundwise.internal.spec.checks.Flaw;
import io.roundwise.internal.spec.checks.Flaws;
import io.roundwise.internal.spec.checks.Verdict;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;

/**
 * Checks that an answer is the sorted input, and that each rank is 1 more than the count of smaller
 * numbers.
 */
final class RankCheck implements TableCheck<Record, Record> {
  @Override
  public Verdict run(Sources both, long k) {
    return run(both.engine(), both.input(NumberFiles.NUMBERS), both.answer(NumberFiles.RANKS), k);
  }

  @Override
  public Verdict run(Mpc mpc, Dataset<Record> input, Dataset<Record> answer, long k) {
    int rank = answer.type().width() - 1;
    Feed<Record> numbers =
        Feed.of(answer)
            .mapRows(
                answer.type().first(rank), (row, position, to) -> to.putWords(row, 0, rank).keep());
    Verdict order = new OrderCheck().run(mpc, input, numbers.store(mpc, "drop ranks"), 0);
    if (order instanceof Verdict.Refuted) {
      return order;
    }
    Dataset<Record> lines =
        Feed.of(answer)
            .mapRows(
                answer.type().between(0, 1),
                (row, position, to) -> to.putAll(row).putLong(position + 1).keep())
            .store(mpc, "number lines");
    Flaws flaws = new Flaws(mpc);
    Flaw.Kind wrong = flaws.kind("number {a} of the answer should have the rank {b}");
    flaws.add(
        Feed.of(lines)
            .mapRows(
                Flaw.TYPE,
                (row, position, to) ->
                    position == 0 && row.word(rank) != 1 && to.set(wrong.at(1, 1)).keep()));
    CompareNeighbours.Test<Record> follows =
        (before, here) -> {
          boolean equal =
              before.real(0) == here.real(0) && (rank == 1 || before.word(1) == here.word(1));
          long right = equal ? before.word(rank) : here.word(rank + 1);
          return here.word(rank) == right ? null : wrong.at(here.word(rank + 1), right);
        };
    flaws.add(mpc.run(new CompareNeighbours<>(lines, follows)));
    return flaws.orPassed("the answer is the input in ascending order, with its ranks", "");
  }
}
