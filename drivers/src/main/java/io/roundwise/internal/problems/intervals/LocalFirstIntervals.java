package io.roundwise.internal.problems.intervals;

import io.roundwise.data.Interval;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Space;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import java.math.BigDecimal;

/**
 * Each machine solves the intervals that lie within its stretch, which also bounds the optimum.
 * Only if the crossing intervals could add more than ε do blocks follow.
 */
public record LocalFirstIntervals(double epsilon) {
  /** The machines' dynamic programs round their sums, so the bound leaves room for that. */
  private static final BigDecimal ROUNDING = new BigDecimal("1.000000001");

  public Ending<Interval> choose(Mpc mpc, Dataset<Interval> intervals) {
    mpc.requireSpace(Math.min(intervals.words(), 2 * Space.FLOOR), "interval selection");
    Dataset<Span> spans = Span.of(mpc, intervals);
    Timeline line = Timeline.of(spans, mpc.space() / Timeline.WORDS_PER_PLACE);
    Feed<Hop> stretches =
        Feed.of(mpc.range(line.machines()))
            .map(
                Hop.class,
                machine -> new Hop(line.first(machine.value()), line.first(machine.value() + 1)));
    return Ending.by(
        () -> mpc.run(new FillHops(line, stretches)),
        local -> improve(mpc, intervals, spans, local));
  }

  private Found<Interval> improve(
      Mpc mpc, Dataset<Interval> intervals, Dataset<Span> spans, FillHops.Filled local) {
    BigDecimal weight = local.weight().value();
    if (local.crossing().value().signum() == 0) {
      return Found.of(local.chosen()).withBound(weight);
    }
    BigDecimal bound = weight.add(local.crossing().value()).multiply(ROUNDING);
    if (isNear(local, bound)) {
      return Found.of(local.chosen()).withBound(bound);
    }

    mpc.explain("Intervals that cross machines could add more than --epsilon, so blocks followed.");
    WeightClasses wanted = WeightClasses.of(mpc, intervals, epsilon, 0.5);
    if (wanted.spaceNeeded() > mpc.space()) {
      mpc.explain(
          "Their weights were rounded more coarsely than asked; --space %d would avoid that."
              .formatted(wanted.spaceNeeded()));
    }
    FillHops.Filled best = local;
    for (WeightClasses classes : wanted.fitting(mpc.space())) {
      if (!isNear(best, bound)) {
        FillHops.Filled blocks = new BlockIntervals(epsilon, 0.5).solve(mpc, spans, classes);
        best = blocks.weight().value().compareTo(best.weight().value()) > 0 ? blocks : best;
      }
    }
    return Found.of(best.chosen()).withBound(bound);
  }

  private boolean isNear(FillHops.Filled found, BigDecimal bound) {
    return found.weight().value().doubleValue() >= (1 - epsilon) * bound.doubleValue();
  }
}
