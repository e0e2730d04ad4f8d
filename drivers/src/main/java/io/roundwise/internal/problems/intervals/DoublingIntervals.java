package io.roundwise.internal.problems.intervals;

import io.roundwise.data.Interval;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;

/**
 * The dynamic program by doubling (Im, Moseley and Sun, 2017). After r steps, a row holds the
 * selections among its group of 2^r machines. A step joins neighbouring groups and loses a factor
 * of 1 + η at most.
 *
 * @param slack η over ε, or 0 for the η that proves 1 - ε
 */
public record DoublingIntervals(double epsilon, double slack) {
  public Ending<Interval> choose(Mpc mpc, Dataset<Interval> intervals) {
    WeightClasses classes = WeightClasses.of(mpc, intervals, epsilon, slack);
    mpc.requireSpace(classes.spaceNeeded(), "the table's rows");
    Dataset<Span> spans = Span.of(mpc, intervals);
    if (spans.isEmpty()) {
      return Found.of(mpc.empty(Interval.class));
    }
    Timeline line =
        Timeline.of(
            spans,
            Math.min(
                LocalRows.LONGEST_STRETCH, mpc.space() / Reach.wordsFor(classes.mostOptions())));

    Tables tables =
        new Tables(mpc, classes, LocalRows.of(mpc, line, classes, /* everyRow= */ true));
    for (long half = 1; half < line.machines(); half *= 2) {
      long group = 2 * half;
      Tables.Rule endsInGroup =
          (from, end) -> end < line.first((line.machineOf(from) / group + 1) * group);
      tables.grow(endsInGroup, (from, end) -> !endsInGroup.holds(from, end));
    }
    Feed<Hop> whole = Feed.of(mpc.range(1)).map(Hop.class, first -> new Hop(0, line.places()));
    FillHops fill = new FillHops(line, tables.unfold(whole));
    return Ending.by(() -> mpc.run(fill).chosen());
  }
}
