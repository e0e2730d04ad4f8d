package io.roundwise.internal.problems.intervals;

import com.google.common.math.LongMath;
import io.roundwise.data.Interval;
import io.roundwise.internal.problems.intervals.Reach.Option;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Space;
import io.roundwise.mpc.Total;
import java.io.Serializable;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Weights in steps of 1 + η. A row keeps one option per class, so pruning it loses at most that
 * factor.
 *
 * @param floor all weights below it are one class
 * @param total no selection weighs more
 */
record WeightClasses(double floor, double total, double eta, long intervals)
    implements Serializable {
  /** What S must be per option of a row, for a join and for blocks to be fewer than intervals. */
  private static final long SPACE_PER_OPTION = 32;

  private static final Comparator<Option> EARLIEST_FIRST =
      Comparator.comparingLong(Option::end)
          .thenComparing(Comparator.comparingDouble(Option::weight).reversed())
          .thenComparingLong(Option::via);

  /**
   * Takes a round. η is {@code slack} times ε, and with a slack of 0 so small that all steps
   * together lose ε.
   */
  static WeightClasses of(Mpc mpc, Dataset<Interval> intervals, double epsilon, double slack) {
    Weights weights = mpc.run(new MeasureWeights(intervals));
    long n = Math.max(1, intervals.count());
    double lightest = 1 / weights.inverse().value().doubleValue();
    double floor =
        Math.max(lightest, epsilon * weights.heaviest().value().doubleValue() / (8.0 * n));
    double eta =
        slack > 0 ? slack * epsilon : epsilon / (2 * (LongMath.log2(n, RoundingMode.CEILING) + 2));
    return new WeightClasses(floor, weights.total().value().doubleValue(), eta, n);
  }

  long mostOptions() {
    return Math.min(intervals + 2, classOf(total) + 3);
  }

  long spaceNeeded() {
    return Math.max(2 * Space.FLOOR, SPACE_PER_OPTION * mostOptions());
  }

  /** Returns these classes, or coarser ones if S needs that. */
  WeightClasses fitting(long space) {
    return spaceNeeded() <= Math.max(space, 2 * Space.FLOOR)
        ? this
        : new WeightClasses(floor, total, eta * 1.25, intervals).fitting(space);
  }

  /**
   * Drops each option for which an earlier one is in a class as high. The order of pruning does not
   * matter.
   */
  Reach prune(long from, Stream<Option> options) {
    List<Option> kept = new ArrayList<>();
    long highest = Long.MIN_VALUE;
    for (Option option : options.sorted(EARLIEST_FIRST).toList()) {
      long own = classOf(option.weight());
      if (own > highest) {
        kept.add(option);
        highest = own;
      }
    }
    return Reach.of(from, kept);
  }

  private long classOf(double weight) {
    return weight < floor ? -1 : (long) (StrictMath.log(weight / floor) / StrictMath.log1p(eta));
  }

  private record Weights(Total total, Total heaviest, Total inverse) {}

  private record MeasureWeights(Dataset<Interval> intervals) implements Round<Weights> {
    @Override
    public Weights plan(Plan plan) {
      Weights weights =
          new Weights(plan.total("total"), plan.largest("heaviest"), plan.largest("inverse"));
      plan.map(
          intervals,
          interval -> {
            if (interval.weight() > 0) {
              weights.total().add(interval.weight());
              weights.heaviest().add(interval.weight());
              weights.inverse().add(Math.min(Double.MAX_VALUE, 1 / interval.weight()));
            }
          });
      return weights;
    }
  }
}
