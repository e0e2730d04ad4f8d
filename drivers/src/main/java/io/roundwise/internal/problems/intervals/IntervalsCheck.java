package io.roundwise.internal.problems.intervals;

import com.google.common.collect.ImmutableList;
import io.roundwise.data.Interval;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.spec.checks.CompareNeighbours;
import io.roundwise.internal.spec.checks.Flaw;
import io.roundwise.internal.spec.checks.Verdict;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Merge;
import io.roundwise.primitives.Sort;

/** Checks that an answer's intervals are the input's, and do not overlap. */
public final class IntervalsCheck {
  private static final ImmutableList<String> FLAWS =
      ImmutableList.of(
          "the interval from %s to %s with weight %s is there more often than in the input",
          "the interval from %s to %s with weight %s overlaps the one before it");

  private IntervalsCheck() {}

  /** An interval, and how much more often the input has it than the answer. */
  private record Surplus(double start, double end, double weight, long count) {
    static final RecordType<Surplus> TYPE = RecordType.of(Surplus.class);
  }

  public static Verdict run(Mpc mpc, Dataset<Interval> input, Dataset<Interval> answer) {
    Dataset<Surplus> surplus =
        Aggregate.byKey(
            mpc,
            "count intervals",
            tallied(input, 1).concat(tallied(answer, -1)),
            3,
            new Merge.Counts<>(Surplus.TYPE));
    Dataset<Flaw> overlaps =
        mpc.run(
            new CompareNeighbours<>(
                Sort.ascending(mpc, answer),
                (before, after) ->
                    before.get().end() > after.get().start() ? flaw(1, after.get()) : null));
    Feed<Flaw> strangers =
        Feed.of(surplus)
            .map(
                Flaw.TYPE,
                i -> i.count < 0 ? flaw(0, new Interval(i.start, i.end, i.weight)) : null);
    return Flaw.first(mpc, strangers.concat(Feed.of(overlaps)))
        .<Verdict>map(
            flaw ->
                new Verdict.Refuted(
                    FLAWS
                        .get((int) flaw.kind())
                        .formatted(
                            format(flaw.a()), format(flaw.b()), Numbers.format(flaw.weight())),
                    0,
                    0))
        .orElse(
            new Verdict.Passed(
                "the intervals are the input's, and no two overlap",
                "that no other choice weighs more"));
  }

  private static Feed<Surplus> tallied(Dataset<Interval> intervals, long count) {
    return Feed.of(intervals)
        .map(Surplus.TYPE, i -> new Surplus(i.start(), i.end(), i.weight(), count));
  }

  private static Flaw flaw(int kind, Interval interval) {
    return new Flaw(
        kind,
        interval.weight(),
        Double.doubleToLongBits(interval.start()),
        Double.doubleToLongBits(interval.end()));
  }

  private static String format(long bits) {
    return Numbers.format(Double.longBitsToDouble(bits));
  }
}
