package io.roundwise.internal.engine.task;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.mpc.Spread;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;

class LoadHistogramTest {
  @Property(seed = "1", tries = 300)
  void quartilesAreWithinASixteenthHoweverTheMachinesAreDealt(
      @ForAll @Size(min = 1, max = 200) List<@LongRange(max = 1L << 30) Long> loads) {
    List<LoadHistogram> tasks = List.of(new LoadHistogram(), new LoadHistogram());
    for (int i = 0; i < loads.size(); i++) {
      tasks.get(i % 2).add(loads.get(i));
    }
    LoadHistogram all = new LoadHistogram();
    tasks.forEach(task -> all.merge(task.state()));
    all.merge(new LoadHistogram().state());

    List<Long> sorted = loads.stream().sorted().toList();
    Spread spread = all.spread();
    assertThat(all.machines()).isEqualTo(sorted.size());
    assertThat(spread.least()).isEqualTo(sorted.get(0));
    assertThat(spread.most()).isEqualTo(sorted.get(sorted.size() - 1));
    long[] quartiles = {spread.lowerQuartile(), spread.median(), spread.upperQuartile()};
    for (int quarters = 1; quarters <= 3; quarters++) {
      long exact = sorted.get((quarters * sorted.size() + 3) / 4 - 1);
      assertThat(quartiles[quarters - 1]).isBetween(exact - exact / 16, exact);
    }
  }
}
