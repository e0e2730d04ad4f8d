package io.roundwise.internal.problems.submodular;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.roundwise.data.Element;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * A round in which each group of machines splits the elements at random, and each machine runs
 * greedy on its part and a shared pool. A pick from the pool is written without its words.
 */
record GreedyOnParts(Maximization task, Dataset<Element> pool, long groups)
    implements Round<Dataset<Tagged>> {
  @Override
  public Dataset<Tagged> plan(Plan plan) {
    plan.retryOnOverflow();
    long parts = task.parts(task.ground().words(), plan.space() - pool.words());
    Supplier<List<Element>> shared = plan.broadcast(pool, Lists::newArrayList);
    Inbox<Element> part = plan.inbox(Element.class);
    task.ground()
        .into(
            plan,
            (element, position) -> {
              for (long group = 0; group < groups; group++) {
                part.send(
                    group * parts + plan.random().fork(group).below(parts, position), element);
              }
            });
    Output<Tagged> picks = plan.output("picks", Tagged.class);
    plan.compute(
        groups * parts,
        machine -> {
          Set<Long> pooled = shared.get().stream().map(Element::id).collect(Collectors.toSet());
          task.greedy(Iterables.concat(shared.get(), part.received()))
              .elements()
              .forEach(
                  pick ->
                      picks.add(
                          pooled.contains(pick.id())
                              ? new Tagged(machine, pick.id(), new long[0])
                              : new Tagged(machine, pick)));
        });
    return picks;
  }
}
