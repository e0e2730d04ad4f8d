package io.roundwise.internal.problems.intervals;

import io.roundwise.data.Interval;
import io.roundwise.internal.input.NumberTables;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.spec.Sources;
import io.roundwise.internal.spec.TableCheck;
import io.roundwise.internal.spec.checks.CompareNeighbours;
import io.roundwise.internal.spec.checks.Flaw;
import io.roundwise.internal.spec.checks.Flaws;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Merge;
import io.roundwise.primitives.Sort;

/** Checks that an answer's intervals are the input's, and do not overlap. */
final class IntervalsCheck implements TableCheck<Interval, Interval> {

  /** An interval, and how much more often the input has it than the answer. */
  private record Surplus(double start, double end, double weight, long count) {}

  @Override
  public void run(Sources both, long k) {
    Dataset<Interval> input = both.input(NumberTables.INTERVALS);
    run(both.engine(), input, both.answer(NumberTables.CHOSEN_INTERVALS), k);
  }

  @Override
  public void run(Mpc mpc, Dataset<Interval> input, Dataset<Interval> answer, long k) {
    Dataset<Surplus> surplus =
        Aggregate.byKey(
            mpc,
            "count intervals",
            tallied(input, 1).concat(tallied(answer, -1)),
            3,
            new Merge.Counts<>(RecordType.of(Surplus.class)));
    Flaws flaws = new Flaws(mpc);
    Flaw.Kind stranger = kind(flaws, "is there more often than in the input");
    flaws.among(
        Feed.of(surplus),
        i -> i.count < 0 ? flaw(stranger, new Interval(i.start, i.end, i.weight)) : null);
    Flaw.Kind overlap = kind(flaws, "overlaps the one before it");
    CompareNeighbours.Test<Interval> apart =
        (a, b) -> a.get().end() > b.get().start() ? flaw(overlap, b.get()) : null;
    flaws.add(mpc.run(new CompareNeighbours<>(Sort.ascending(mpc, answer), apart)));
    flaws.conclude(
        "the intervals are the input's, and no two overlap", "that no other choice weighs more");
  }

  private static Feed<Surplus> tallied(Dataset<Interval> intervals, long count) {
    return Feed.of(intervals)
        .map(Surplus.class, i -> new Surplus(i.start(), i.end(), i.weight(), count));
  }

  private static Flaw.Kind kind(Flaws flaws, String fault) {
    return flaws.kind(
        flaw ->
            "the interval from %s to %s with weight %s %s"
                .formatted(
                    format(flaw.a()), format(flaw.b()), Numbers.format(flaw.weight()), fault));
  }

  private static Flaw flaw(Flaw.Kind kind, Interval interval) {
    return kind.weighing(
        interval.weight(),
        Double.doubleToLongBits(interval.start()),
        Double.doubleToLongBits(interval.end()));
  }

  private static String format(long bits) {
    return Numbers.format(Double.longBitsToDouble(bits));
  }
}
