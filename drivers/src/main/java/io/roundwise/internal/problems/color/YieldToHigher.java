package io.roundwise.internal.problems.color;

import io.roundwise.internal.shared.HPartition;
import io.roundwise.mpc.Randomness;
import io.roundwise.primitives.NamedSteps;
import io.roundwise.primitives.VertexProgram;
import java.io.Serializable;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Colours all layers at once, with the higher ones deciding. A vertex whose colour is held by a
 * neighbour that goes before it takes one that none in its layer or above has. It picks among more
 * of the lowest free colours the more of those are picking too. The top of the partition keeps the
 * colours it has.
 */
record YieldToHigher(Randomness random) implements Serializable {
  /** A vertex sees so many colours at a time: the block that holds its own. */
  private static final int BLOCK = 2 * Long.SIZE;

  /** The colours of the block that are taken, and how many of their holders have just changed. */
  record Taken(long low, long high, long open) {
    boolean has(long color) {
      return (((color % BLOCK < Long.SIZE ? low : high) >>> color) & 1) == 1;
    }

    Taken plus(Taken more) {
      return new Taken(low | more.low, high | more.high, open + more.open);
    }
  }

  VertexProgram<Painter, Taken> program() {
    return NamedSteps.<Painter, Taken>gathering(Taken.class, Taken::plus)
        .step("count rivals", this::taken, this::countRivals)
        .times(1)
        .step("yield colours", this::taken, this::giveWay)
        .restingIf(self -> self.open() == 0)
        .build();
  }

  private @Nullable Taken taken(long step, Painter self, Painter other, double weight) {
    if (self.layer() == HPartition.Layer.NONE || other.layer() < self.layer()) {
      return null;
    }
    boolean yields = other.color() == self.color() && self.goesBefore(other, random);
    long bit = !yields && other.color() / BLOCK == self.color() / BLOCK ? 1L << other.color() : 0;
    boolean low = other.color() % BLOCK < Long.SIZE;
    return new Taken(low ? bit : 0, low ? 0 : bit, other.open());
  }

  /** Every vertex starts open, so it counts all in its layer and above. */
  private Painter countRivals(long step, Painter old, long degree, @Nullable Taken taken) {
    if (taken == null) {
      return old.with(old.color(), false);
    }
    Painter self = new Painter(old.vertex(), old.layer(), old.color(), taken.open, 1);
    return taken.has(self.color()) && self.above() >= 2 * BLOCK
        ? self.with(random.fork(step).below(self.above() / 2, self.vertex()), true)
        : giveWay(step, self, degree, taken);
  }

  private Painter giveWay(long step, Painter self, long degree, @Nullable Taken taken) {
    if (taken == null || !taken.has(self.color())) {
      return self.with(self.color(), false);
    }
    Randomness now = random.fork(step);
    long first = self.color() / BLOCK * BLOCK;
    long[] free =
        LongStream.range(first, Math.min(first + BLOCK, self.above() + 1))
            .filter(c -> !taken.has(c))
            .limit(taken.open / 2 + 1)
            .toArray();
    if (free.length > 0) {
      return self.with(free[(int) now.below(free.length, self.vertex())], true);
    }
    long next = first + BLOCK > self.above() ? 0 : first + BLOCK;
    return self.with(
        next + now.below(Math.min(BLOCK, self.above() + 1 - next), self.vertex()), true);
  }
}
