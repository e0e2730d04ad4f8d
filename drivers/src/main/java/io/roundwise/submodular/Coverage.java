package io.roundwise.submodular;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;

/** The number of distinct items in some sets. */
public record Coverage() implements Submodular {
  @Override
  public State start() {
    LongSet covered = new LongOpenHashSet();
    return new State() {
      @Override
      public double gain(Element set) {
        int fresh = 0;
        for (long item : set.words()) {
          fresh += covered.contains(item) ? 0 : 1;
        }
        return fresh;
      }

      @Override
      public void add(Element set) {
        Arrays.stream(set.words()).forEach(covered::add);
      }
    };
  }
}
