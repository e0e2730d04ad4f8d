package io.roundwise.internal.problems.submodular;

import io.roundwise.data.Element;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Total;
import io.roundwise.primitives.Found;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A round in which one machine adds the picks to the pool and runs greedy on that. It keeps the
 * best solution: its own, a machine's, or the best so far.
 */
record GreedyOnUnion(
    Maximization task, Dataset<Tagged> picks, Dataset<Element> pool, Dataset<Element> bestSoFar)
    implements Round<GreedyOnUnion.United> {
  record United(Dataset<Element> pool, Dataset<Element> best, Total value) {
    Found<Element> found() {
      return Found.of(best).withValue(value.value().doubleValue());
    }
  }

  boolean fits(Mpc mpc) {
    return picks.words() + pool.words() + task.solutionWords() <= mpc.space();
  }

  @Override
  public United plan(Plan plan) {
    Inbox<Tagged> picked = plan.gather(picks);
    Inbox<Element> pooled = plan.gather(pool);
    Inbox<Element> earlier = plan.gather(bestSoFar);
    Output<Element> best = plan.output("chosen", Element.class);
    Output<Element> grown = plan.output("pool", Element.class);
    Total value = plan.total("value");
    plan.compute(
        1,
        machine -> {
          Map<Long, Element> union = new TreeMap<>();
          pooled.received().forEach(element -> union.put(element.id(), element));
          Map<Long, List<Element>> solutions = new TreeMap<>();
          for (Tagged pick : picked.received()) {
            solutions
                .computeIfAbsent(pick.solution(), solution -> new ArrayList<>())
                .add(union.computeIfAbsent(pick.id(), id -> pick.element()));
          }
          union.values().forEach(grown::add);
          Stream.concat(
                  Stream.of(task.startingFrom(earlier.received()), task.greedy(union.values())),
                  solutions.values().stream().map(task::startingFrom))
              .max(Comparator.comparingDouble(Selection::value))
              .orElseThrow()
              .writeTo(best, value::add);
        });
    return new United(grown, best, value);
  }
}
