package io.roundwise.internal.problems.sort;

import static io.roundwise.internal.phrases.Phrases.grouped;

import io.roundwise.internal.input.NumberFiles;
import io.roundwise.internal.spec.checks.CompareNeighbours;
import io.roundwise.internal.spec.checks.Flaw;
import io.roundwise.internal.spec.checks.Verdict;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Row;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Merge;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** Checks that an answer is the input in ascending order, or its k largest in descending order. */
public final class OrderCheck {
  private static final int OUT_OF_ORDER = 0;
  private static final int TOO_OFTEN = 1;
  private static final int LEFT_OUT = 2;

  private OrderCheck() {}

  /** Without a k, the answer must be the whole input, ascending. */
  public static Verdict run(
      Mpc mpc, Dataset<Record> input, Dataset<Record> answer, OptionalLong k) {
    int width = input.type().width();
    long wanted = Math.min(input.count(), k.orElse(Long.MAX_VALUE));
    // Each number, and how much more often the input has it than the answer.
    Feed<Surplus> both = tallied(input, 1).concat(tallied(answer, -1));
    Dataset<Surplus> surplus =
        Aggregate.byKey(mpc, "count numbers", both, 2, new Merge.Counts<>(Surplus.TYPE));
    boolean descending = k.isPresent();
    Feed<Flaw> flaws =
        Feed.of(
            mpc.run(
                new CompareNeighbours<>(
                    answer,
                    (first, second) -> {
                      Surplus before = of(first, 0);
                      Surplus here = of(second, 0);
                      return (descending ? here.exceeds(before) : before.exceeds(here))
                          ? here.flaw(OUT_OF_ORDER)
                          : null;
                    })));
    Surplus last = answer.isEmpty() || k.isEmpty() ? null : lastOf(mpc, answer);
    flaws =
        flaws.concat(
            Feed.of(surplus)
                .map(
                    Flaw.TYPE,
                    each ->
                        each.count() < 0
                            ? each.flaw(TOO_OFTEN)
                            : each.count() > 0 && (last == null || each.exceeds(last))
                                ? each.flaw(LEFT_OUT)
                                : null));
    Optional<Flaw> flaw = Flaw.first(mpc, flaws);
    if (flaw.isPresent()) {
      Row<Record> number =
          input.type().newRow().putDouble(flaw.get().weight()).putLong(flaw.get().a());
      String fault =
          List.of("is out of order", "is there more often than in the input", "is left out")
              .get((int) flaw.get().kind());
      return new Verdict.Refuted(
          "the number " + NumberFiles.format(number, 0, width) + " " + fault, 0, 0);
    }
    return answer.count() == wanted
        ? new Verdict.Passed(
            k.isEmpty()
                ? "the answer is the input in ascending order"
                : "the answer is the largest "
                    + grouped(wanted)
                    + " of the input, in descending order",
            "")
        : new Verdict.Refuted(
            "it has %s numbers in place of %s".formatted(answer.count(), wanted), 0, 0);
  }

  /** A number, and a count of it. */
  private record Surplus(double near, long off, long count) implements Serializable {
    static final RecordType<Surplus> TYPE = RecordType.of(Surplus.class);

    boolean exceeds(Surplus other) {
      return near > other.near || (near == other.near && off > other.off);
    }

    Flaw flaw(int kind) {
      return new Flaw(kind, near, off, 0);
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
