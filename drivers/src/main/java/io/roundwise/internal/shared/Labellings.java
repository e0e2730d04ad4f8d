package io.roundwise.internal.shared;

import io.roundwise.graph.Label;
import io.roundwise.primitives.Kernel;
import io.roundwise.primitives.OneMachine.Sequential;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;

/** Counts the clusters of a labelling that one machine makes. */
public final class Labellings {
  private Labellings() {}

  public static <T> Sequential<T, Label> measured(Kernel<T, Label> kernel) {
    return (input, labels, figures) -> {
      Long2LongOpenHashMap sizes = new Long2LongOpenHashMap();
      kernel.run(
          input,
          row -> {
            sizes.addTo(row.word(1), 1);
            labels.add(row);
          });
      sizes
          .long2LongEntrySet()
          .fastForEach(cluster -> figures.addCluster(cluster.getLongValue(), cluster.getLongKey()));
    };
  }
}
