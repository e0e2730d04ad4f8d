package io.roundwise.internal.problems.submodular;

import io.roundwise.data.Element;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Total;
import io.roundwise.primitives.Feed;
import java.io.Serializable;
import java.util.List;

/**
 * Guesses of the optimum that rise by a factor of 1 + ε, each with a threshold.
 *
 * @param lowest the threshold of guess 0
 */
record Guesses(double lowest, double epsilon, long count) implements Serializable {
  /** Returns how many guesses span a range of this ratio. */
  static long needed(double ratio, double epsilon) {
    return 1 + (long) Math.ceil(StrictMath.log(ratio) / StrictMath.log1p(epsilon));
  }

  /**
   * Takes a round. The optimum is at least greedy's on a sample, and at most k times the best
   * element's.
   */
  static Guesses of(Mpc mpc, Maximization task, double epsilon) {
    Range range = mpc.run(new BoundOptimum(task));
    double single = range.single().value().doubleValue();
    double least = Math.max(single, range.onSample().value().doubleValue());
    return new Guesses(
        least / task.k(),
        epsilon,
        single == 0 ? 0 : needed(Math.max(1, task.k() * single / least), epsilon));
  }

  double threshold(long guess) {
    return lowest * StrictMath.pow(1 + epsilon, (double) guess);
  }

  Guesses lowered(double factor) {
    return new Guesses(lowest * factor, epsilon, count);
  }

  /** Offers each element to the guesses whose threshold it would pass on its own. */
  Feed<Tagged> offers(Maximization task) {
    return task.ground()
        .flatMap(
            Tagged.TYPE,
            count,
            1,
            (element, next) -> {
              double alone = task.function().start().gain(element);
              for (long guess = 0; guess < count && threshold(guess) <= alone; guess++) {
                next.accept(new Tagged(guess, element));
              }
            });
  }

  private record Range(Total single, Total onSample) {}

  private record BoundOptimum(Maximization task) implements Round<Range> {
    @Override
    public Range plan(Plan plan) {
      plan.retryOnOverflow();
      Range range = new Range(plan.largest("best element"), plan.total("greedy on a sample"));
      Inbox<Element> sample = plan.inbox(Element.class);
      Selection none = task.startingFrom(List.of());
      double rate = task.sampleRate(task.ground().words(), plan.space());
      task.ground()
          .into(
              plan,
              (element, position) -> {
                range.single().add(none.gain(element.get()));
                if (plan.random().uniform(position) < rate) {
                  sample.send(0, element);
                }
              });
      plan.compute(1, machine -> range.onSample().add(task.greedy(sample.received()).value()));
      return range;
    }
  }
}
