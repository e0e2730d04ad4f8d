package io.roundwise.internal.problems.sort;

import static io.roundwise.internal.phrases.Phrases.grouped;

import io.roundwise.internal.engine.WrongAnswerException;
import io.roundwise.internal.input.NumberFiles;
import io.roundwise.internal.spec.Sources;
import io.roundwise.internal.spec.TableCheck;
import io.roundwise.internal.spec.checks.CompareNeighbours;
import io.roundwise.internal.spec.checks.Flaw;
import io.roundwise.internal.spec.checks.Flaws;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Row;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Merge;
import java.io.Serializable;

/** Checks that an answer is the input in ascending order, or its k largest in descending order. */
final class OrderCheck implements TableCheck<Record, Record> {
  /** One job reads both, so that they are as exact as each other. */
  @Override
  public void run(Sources both, long k) {
    NumberFiles.Numbered read = both.read(NumberFiles.WITH_ANSWER);
    run(both.engine(), read.input(), read.answer(), k);
  }

  /** Without a k, the answer must be the whole input, ascending. */
  @Override
  public void run(Mpc mpc, Dataset<Record> input, Dataset<Record> answer, long k) {
    Flaws flaws = new Flaws(mpc);
    check(mpc, input, answer, k, flaws);
    flaws.conclude(
        k == 0
            ? "the answer is the input in ascending order"
            : "the answer is the largest "
                + grouped(answer.count())
                + " of the input, in descending order",
        "");
  }

  static void check(Mpc mpc, Dataset<Record> input, Dataset<Record> answer, long k, Flaws flaws) {
    // Each number, and how much more often the input has it than the answer.
    Feed<Surplus> both = tallied(input, 1).concat(tallied(answer, -1));
    Dataset<Surplus> surplus =
        Aggregate.byKey(mpc, "count numbers", both, 2, new Merge.Counts<>(Surplus.TYPE));
    Flaw.Kind outOfOrder = kind(flaws, input.type(), "is out of order");
    Flaw.Kind tooOften = kind(flaws, input.type(), "is there more often than in the input");
    Flaw.Kind leftOut = kind(flaws, input.type(), "is left out");
    boolean descending = k > 0;
    CompareNeighbours.Test<Record> inOrder =
        (first, second) -> {
          Surplus before = of(first, 0);
          Surplus here = of(second, 0);
          return (descending ? here.exceeds(before) : before.exceeds(here))
              ? here.as(outOfOrder)
              : null;
        };
    flaws.add(mpc.run(new CompareNeighbours<>(answer, inOrder)));
    Surplus last = answer.isEmpty() || k == 0 ? null : lastOf(mpc, answer);
    flaws.among(
        Feed.of(surplus),
        x ->
            x.count < 0
                ? x.as(tooOften)
                : x.count > 0 && (last == null || x.exceeds(last)) ? x.as(leftOut) : null);
    flaws.requireNone();
    long wanted = k == 0 ? input.count() : Math.min(input.count(), k);
    if (answer.count() != wanted) {
      throw new WrongAnswerException(
          "it has %s numbers in place of %s".formatted(answer.count(), wanted));
    }
  }

  private static Flaw.Kind kind(Flaws flaws, RecordType<Record> type, String fault) {
    return flaws.kind(
        flaw -> {
          Row<Record> number = type.newRow().putDouble(flaw.weight()).putLong(flaw.a());
          return "the number " + NumberFiles.format(number, 0, type.width()) + " " + fault;
        });
  }

  /** A number, and a count of it. */
  private record Surplus(double near, long off, long count) implements Serializable {
    static final RecordType<Surplus> TYPE = RecordType.of(Surplus.class);

    boolean exceeds(Surplus other) {
      return near > other.near || (near == other.near && off > other.off);
    }

    Flaw as(Flaw.Kind kind) {
      return kind.weighing(near, off, 0);
    }
  }

  private static Feed<Surplus> tallied(Dataset<Record> numbers, long count) {
    return Feed.of(numbers)
        .mapRows(Surplus.TYPE, (row, position, to) -> to.set(of(row, count)).keep());
  }

  private static Surplus of(Row<Record> number, long count) {
    return new Surplus(number.real(0), number.words() > 1 ? number.word(1) : 0, count);
  }

  private static Surplus lastOf(Mpc mpc, Dataset<Record> answer) {
    long last = answer.count() - 1;
    Feed<Surplus> one =
        Feed.of(answer)
            .mapRows(
                Surplus.TYPE, (row, position, to) -> position == last && to.set(of(row, 0)).keep());
    return mpc.collect(one.store(mpc, "fetch the last")).get(0);
  }
}
