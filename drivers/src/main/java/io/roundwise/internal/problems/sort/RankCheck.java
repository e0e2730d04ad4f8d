package io.roundwise.internal.problems.sort;

import io.roundwise.internal.input.NumberFiles;
import io.roundwise.internal.spec.Sources;
import io.roundwise.internal.spec.TableCheck;
import io.roundwise.internal.spec.checks.CompareNeighbours;
import io.roundwise.internal.spec.checks.Flaw;
import io.roundwise.internal.spec.checks.Flaws;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;

/**
 * Checks that an answer is the sorted input, and that each rank is 1 more than the count of smaller
 * numbers.
 */
final class RankCheck implements TableCheck<Record, Record> {
  @Override
  public void run(Sources both, long k) {
    run(both.engine(), both.input(NumberFiles.NUMBERS), both.answer(NumberFiles.RANKS), k);
  }

  @Override
  public void run(Mpc mpc, Dataset<Record> input, Dataset<Record> answer, long k) {
    int rank = answer.type().width() - 1;
    Feed<Record> numbers =
        Feed.of(answer)
            .mapRows(
                answer.type().first(rank), (row, position, to) -> to.putWords(row, 0, rank).keep());
    Flaws flaws = new Flaws(mpc);
    OrderCheck.check(mpc, input, numbers.store(mpc, "drop ranks"), 0, flaws);
    Dataset<Record> lines =
        Feed.of(answer)
            .mapRows(
                answer.type().between(0, 1),
                (row, position, to) -> to.putAll(row).putLong(position + 1).keep())
            .store(mpc, "number lines");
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
    flaws.conclude("the answer is the input in ascending order, with its ranks", "");
  }
}
