package io.roundwise.internal.problems.cover;

import io.roundwise.mpc.Randomness;
import io.roundwise.primitives.NamedSteps;
import io.roundwise.primitives.VertexProgram;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A deterministic maximal matching of the bipartite double cover, in which each vertex has a black
 * and a white copy. A black copy proposes to a neighbour's free white one, which accepts one
 * suitor. A rejection uses a neighbour up, so 2Δ + 1 steps are enough.
 *
 * <p>A vertex with just one copy matched waits for the next repetition, whose first step wakes it.
 * The score is the weight of the edge packing.
 *
 * @param repetition counted from 0
 */
record DoubleCoverMatching(int repetition) implements Serializable {
  private static final long SEEKING = 0;
  private static final long MATCHED = 1;
  private static final long STUCK = 2;

  private static final long ACCEPTED = 1;
  private static final long SOMEONE_SEEKS = 2;
  private static final long NO_PORT = Long.MAX_VALUE;

  /** A double tells no finer shares from 1, and a packing may be counted too low. */
  private static final int FINEST_SHARE = 50;

  /** The bound holds for any order of a vertex's edges. This one keeps all from choosing alike. */
  private static final Randomness PORTS = new Randomness(0);

  /** The vertex itself stands for no proposal, and for no accepted suitor. */
  record Copies(long vertex, long black, long proposal, long accepted, long done) {
    static Copies start(long vertex) {
      return new Copies(vertex, SEEKING, vertex, vertex, 0);
    }

    int matched() {
      return (black == MATCHED ? 1 : 0) + (isWhiteFree() ? 0 : 1);
    }

    private boolean isWhiteFree() {
      return accepted == vertex;
    }
  }

  /** What the neighbours have to say, and the first one that can be chosen. */
  record Heard(long flags, long port, long neighbour) {
    Heard plus(Heard more) {
      Heard first =
          port < more.port || (port == more.port && neighbour < more.neighbour) ? this : more;
      return new Heard(flags | more.flags, first.port, first.neighbour);
    }
  }

  VertexProgram<Copies, Heard> program() {
    return NamedSteps.<Copies, Heard>gathering(Heard.class, Heard::plus)
        .step(
            "propose",
            (step, self, other, weight) -> hear(self, Copies.start(other.vertex), true),
            (step, self, degree, heard) -> propose(step, Copies.start(self.vertex), degree, heard))
        .times(1)
        .step(
            "accept",
            (step, self, other, weight) -> hear(self, other, other.proposal == self.vertex),
            DoubleCoverMatching::accept)
        .step(
            "propose",
            (step, self, other, weight) -> hear(self, other, other.isWhiteFree()),
            DoubleCoverMatching::propose)
        .haltingIf(self -> self.done == 1 && self.matched() != 1)
        .restingIf(self -> self.done == 1)
        .scoring(this::packed)
        .build();
  }

  private static @Nullable Heard hear(Copies self, Copies other, boolean choosable) {
    if (other.done == 1) {
      return null;
    }
    return new Heard(
        (other.accepted == self.vertex ? ACCEPTED : 0)
            | (other.black == SEEKING ? SOMEONE_SEEKS : 0),
        choosable ? PORTS.hash(self.vertex, other.vertex) >>> 2 : NO_PORT,
        other.vertex);
  }

  private static long chosen(Copies self, @Nullable Heard heard) {
    return heard == null || heard.port == NO_PORT ? self.vertex : heard.neighbour;
  }

  private static Copies accept(long step, Copies self, long degree, @Nullable Heard suitors) {
    long accepted = self.isWhiteFree() ? chosen(self, suitors) : self.accepted;
    return self.done == 1 ? self : new Copies(self.vertex, self.black, self.vertex, accepted, 0);
  }

  private static Copies propose(long step, Copies self, long degree, @Nullable Heard heard) {
    if (self.done == 1) {
      return self;
    }
    long flags = heard == null ? 0 : heard.flags;
    long chosen = chosen(self, heard);
    long black = self.black;
    if (black == SEEKING) {
      black = (flags & ACCEPTED) != 0 ? MATCHED : chosen == self.vertex ? STUCK : SEEKING;
    }
    boolean done = black != SEEKING && (!self.isWhiteFree() || (flags & SOMEONE_SEEKS) == 0);
    return new Copies(
        self.vertex, black, black == SEEKING ? chosen : self.vertex, self.accepted, done ? 1 : 0);
  }

  /** Each edge of the packing loads two vertices. */
  private double packed(Copies state) {
    double free = (2 - state.matched()) * Math.scalb(0.5, -Math.min(repetition, FINEST_SHARE));
    return (1 - free) / 2;
  }
}
