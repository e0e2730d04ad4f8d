package io.roundwise.internal.problems.submodular;

import io.roundwise.data.Element;
import io.roundwise.data.ItemSet;
import io.roundwise.data.Submodular;
import io.roundwise.mpc.Figures;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.OneMachine.Sequential;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The greedy algorithm on one machine: 1 - 1/e of the optimum (Nemhauser, Wolsey and Fisher, 1978).
 */
record Greedy(Submodular function, long k) implements Sequential<ItemSet, Element> {
  @Override
  public void solve(Records<ItemSet> sets, Sink<Element> chosen, Figures figures) {
    Stream<Element> all =
        IntStream.range(0, sets.size()).mapToObj(i -> new Element(i + 1, sets.get(i).items()));
    new Selection(function.start(), k)
        .extend(all.toList(), Selection.ANY_GAIN)
        .writeTo(chosen, figures::addValue);
  }
}
