package io.roundwise.internal.problems.submodular;

import io.roundwise.data.Element;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Total;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import java.util.function.Supplier;

/**
 * Greedy by falling thresholds: 1 - 1/e - ε of the optimum (Kumar, Moseley, Vassilvitskii and
 * Vattani, 2013). At each threshold one machine adds what it can from a sample, and all prune the
 * elements that no longer gain enough.
 */
public record SampleAndPrune(double epsilon) {
  public Ending<Element> choose(Mpc mpc, Maximization task) {
    mpc.requireSpace(task.spaceForSampling(), "a solution of " + task.k());
    Found<Element> chosen = Found.of(mpc.empty(Element.class)).withValue(0.0);
    double threshold =
        mpc.run(new Prune(task, task.ground(), chosen.answer(), Double.POSITIVE_INFINITY))
            .bestPruned();
    // All gains below this are worth less than ε of the optimum together, and share one last pass.
    double negligible = epsilon * threshold / task.k();

    while (threshold > 0 && chosen.answer().count() < task.k()) {
      if (threshold < negligible) {
        return spendTheRest(mpc, task, chosen);
      }
      Pruned pruned = mpc.run(new Prune(task, task.ground(), chosen.answer(), threshold));
      chosen = exhaust(mpc, task, chosen, pruned.rest(), threshold);
      threshold = pruned.rest().isEmpty() ? pruned.bestPruned() : threshold / (1 + epsilon);
    }
    return chosen;
  }

  /** Fills the solution with elements that gain anything. */
  static Found<Element> spendTheRest(Mpc mpc, Maximization task, Found<Element> chosen) {
    Pruned pruned = mpc.run(new Prune(task, task.ground(), chosen.answer(), Selection.ANY_GAIN));
    return exhaust(mpc, task, chosen, pruned.rest(), Selection.ANY_GAIN);
  }

  /** Adds elements until none gains the threshold. */
  private static Found<Element> exhaust(
      Mpc mpc,
      Maximization task,
      Found<Element> before,
      Dataset<Element> candidates,
      double threshold) {
    Found<Element> chosen = before;
    Dataset<Element> rest = candidates;
    Loop loop = mpc.loop("elements left", rest.count());
    while (loop.isAbove(0)) {
      double rate = task.sampleRate(rest.words(), mpc.space());
      chosen = mpc.run(new AddFromSample(task, rest, rate, chosen.answer(), threshold)).get();
      rest =
          rate == 1 || chosen.answer().count() == task.k()
              ? mpc.empty(Element.class)
              : mpc.run(new Prune(task, Feed.of(rest), chosen.answer(), threshold)).rest();
      loop.next(rest.count(), rest, chosen.answer());
    }
    return chosen;
  }

  private record Pruned(Dataset<Element> rest, Total best) {
    double bestPruned() {
      return best.value().doubleValue();
    }
  }

  private record Prune(
      Maximization task, Feed<Element> elements, Dataset<Element> chosen, double threshold)
      implements Round<Pruned> {
    @Override
    public Pruned plan(Plan plan) {
      Supplier<Selection> solution = plan.broadcast(chosen, task::startingFrom);
      Output<Element> rest = plan.output("elements left", Element.class);
      Total best = plan.largest("best pruned");
      elements.into(
          plan,
          (element, position) -> {
            double gain = solution.get().gain(element.get());
            if (gain >= threshold) {
              rest.add(element);
            } else {
              best.add(gain);
            }
          });
      return new Pruned(rest, best);
    }
  }

  private record AddFromSample(
      Maximization task,
      Dataset<Element> elements,
      double rate,
      Dataset<Element> chosen,
      double threshold)
      implements Round<Supplier<Found<Element>>> {
    @Override
    public Supplier<Found<Element>> plan(Plan plan) {
      plan.retryOnOverflow();
      Inbox<Element> solution = plan.gather(chosen);
      Inbox<Element> sample = plan.inbox(Element.class);
      plan.mapRows(
          elements,
          (element, position) -> {
            if (plan.random().uniform(position) < rate) {
              sample.send(0, element);
            }
          });
      Output<Element> extended = plan.output("chosen", Element.class);
      Total value = plan.total("value");
      plan.compute(
          1,
          machine ->
              task.startingFrom(solution.received())
                  .extend(sample.received(), threshold)
                  .writeTo(extended, value::add));
      return () -> Found.of(extended).withValue(value.value().doubleValue());
    }
  }
}
