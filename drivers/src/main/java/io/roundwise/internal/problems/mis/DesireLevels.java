package io.roundwise.internal.problems.mis;

import static io.roundwise.internal.problems.mis.Contender.IN;
import static io.roundwise.internal.problems.mis.Contender.JOINING;
import static io.roundwise.internal.problems.mis.Contender.OPEN;
import static io.roundwise.internal.problems.mis.Contender.OUT;

import io.roundwise.mpc.Randomness;
import io.roundwise.primitives.NamedSteps;
import io.roundwise.primitives.VertexProgram;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Ghaffari's algorithm (SODA 2016), at two steps to an iteration. A vertex marks itself with its
 * desire, a power of a half, and joins if no neighbour is marked. It halves its desire while those
 * of its neighbours add up to 2 or more, and otherwise doubles it, up to a half. A candidate's key
 * is the power.
 */
record DesireLevels(Randomness random) implements Serializable {
  private static final int LOWEST_LEVEL = 30;
  private static final long WHOLE_DESIRE = 1L << LOWEST_LEVEL;

  /** The neighbours' desires, and how many of them are in the way. */
  record Pressure(long desire, long inTheWay) {
    static final Pressure OF_JOINING = new Pressure(0, 1);

    Pressure plus(Pressure more) {
      return new Pressure(desire + more.desire, inTheWay + more.inTheWay);
    }
  }

  static Candidate start(long vertex) {
    return new Candidate(vertex, OPEN, 1);
  }

  VertexProgram<Candidate, Pressure> program() {
    return NamedSteps.<Candidate, Pressure>gathering(Pressure.class, Pressure::plus)
        .step("mark by desire", this::pressure, this::mark)
        .step(
            "join or leave",
            (step, self, other, weight) -> other.status() == JOINING ? Pressure.OF_JOINING : null,
            (step, self, degree, joining) ->
                self.with(self.status() == JOINING ? IN : joining == null ? OPEN : OUT))
        .haltingIf(Candidate::isDecided)
        .build();
  }

  private Pressure pressure(long step, Candidate self, Candidate other, double weight) {
    return new Pressure(WHOLE_DESIRE >> other.key(), isMarked(step, other) ? 1 : 0);
  }

  private Candidate mark(long step, Candidate self, long degree, @Nullable Pressure pressure) {
    if (pressure == null) {
      return self.with(IN);
    }
    long level =
        pressure.desire >= 2 * WHOLE_DESIRE
            ? Math.min(LOWEST_LEVEL, self.key() + 1)
            : Math.max(1, self.key() - 1);
    boolean joins = isMarked(step, self) && pressure.inTheWay == 0;
    return new Candidate(self.vertex(), joins ? JOINING : OPEN, level);
  }

  private boolean isMarked(long step, Candidate vertex) {
    return Long.numberOfLeadingZeros(random.hash(step, vertex.vertex())) >= vertex.key();
  }
}
