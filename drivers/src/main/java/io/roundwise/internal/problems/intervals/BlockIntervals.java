package io.roundwise.internal.problems.intervals;

import io.roundwise.data.Interval;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import io.roundwise.primitives.OneMachine;

/**
 * Interval selection in O(log(1/ε)) rounds per factor of S (Im, Moseley and Sun, 2017). A nearly
 * best solution falls into blocks of at most 2/ε crossing intervals that share no machine. So the
 * best blocks from each machine become the intervals of a much smaller problem.
 *
 * @param slack η over ε, or 0 for the η of the proof
 */
public record BlockIntervals(double epsilon, double slack) {
  public Ending<Interval> choose(Mpc mpc, Dataset<Interval> intervals) {
    WeightClasses classes = WeightClasses.of(mpc, intervals, epsilon, slack);
    mpc.requireSpace(classes.spaceNeeded(), "the table's rows");
    Dataset<Span> spans = Span.of(mpc, intervals);
    return Found.of(
        spans.isEmpty() ? mpc.empty(Interval.class) : solve(mpc, spans, classes).chosen());
  }

  FillHops.Filled solve(Mpc mpc, Dataset<Span> spans, WeightClasses classes) {
    long longest = Math.max(LocalRows.LONGEST_STRETCH, 4 * classes.mostOptions());
    Timeline line = Timeline.of(spans, Math.min(longest, mpc.space() / Timeline.WORDS_PER_PLACE));

    Tables tables =
        new Tables(mpc, classes, LocalRows.of(mpc, line, classes, /* everyRow= */ false));
    for (long hops = 1; hops < Math.min((double) line.machines(), 2 / epsilon + 1); hops *= 2) {
      tables.grow((from, end) -> end < line.places(), (from, end) -> true);
    }
    Dataset<Interval> blocks = blocks(line, tables.top()).store(mpc, "list blocks");
    Dataset<Interval> chosen =
        mpc.fits(blocks)
            ? OneMachine.run(
                mpc, ExactIntervals.STEP, Feed.of(blocks), Interval.TYPE, ExactIntervals::solve)
            : solve(mpc, Span.of(mpc, blocks), classes).chosen();
    Feed<Hop> hops =
        Feed.of(chosen)
            .map(
                Hop.class,
                block -> new Hop(line.first((long) block.start()), line.first((long) block.end())));
    return mpc.run(new FillHops(line, tables.unfold(hops)));
  }

  /** Returns the options from each machine's first place, as intervals of whole machines. */
  private static Feed<Interval> blocks(Timeline line, Dataset<Reach> table) {
    return Feed.of(table)
        .filter(row -> row.from() % line.share() == 0)
        .flatMap(
            Interval.TYPE,
            Reach.optionsIn(table.widest()),
            0,
            (row, next) -> {
              double first = (double) line.machineOf(row.from());
              for (Reach.Option option : row.options()) {
                next.accept(
                    new Interval(
                        first, (double) line.machineOf(option.end() - 1) + 1, option.weight()));
              }
            });
  }
}
