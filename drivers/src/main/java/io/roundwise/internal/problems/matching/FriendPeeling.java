package io.roundwise.internal.problems.matching;

import io.roundwise.primitives.NamedSteps;
import io.roundwise.primitives.VertexProgram;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One pass through the phases of Onak's algorithms 2 and 3, at two steps each. Every heavy vertex
 * picks a random friend, and the blue ones propose to theirs. A friend accepts one, unless it is
 * proposing itself. Then all heavy vertices and all friends go into the cover.
 *
 * @param waitingDegree an unmatched vertex of the cover waits for the next pass, up to this degree
 * @param wakes whether a first step brings back those that wait
 * @param ratio the score is the matching times this, less the cover
 */
record FriendPeeling(Thresholds thresholds, long waitingDegree, boolean wakes, double ratio)
    implements Serializable {
  /** How many neighbours count, and the one of the lowest rank. */
  record Heard(long count, long rank, long vertex) {
    Heard plus(Heard more) {
      Heard lower = rank < more.rank || (rank == more.rank && vertex < more.vertex) ? this : more;
      return new Heard(count + more.count, lower.rank, lower.vertex);
    }
  }

  /** The rank of a heavy neighbour that befriends a vertex but does not propose. */
  private static final long SILENT = Long.MAX_VALUE;

  long steps() {
    return 2 * thresholds.phases() + (wakes ? 1 : 0);
  }

  VertexProgram<Peeled, Heard> program() {
    NamedSteps<Peeled, Heard> steps = NamedSteps.gathering(Heard.class, Heard::plus);
    if (wakes) {
      steps.step("wake the cover", FriendPeeling::acceptance, FriendPeeling::wake).times(1);
    }
    return steps
        .step("pick friends", this::sample, this::pick)
        .step("match friends", this::friendship, this::match)
        .haltingIf(Peeled::isGone)
        .restingIf(self -> self.status() == Peeled.IDLE || self.status() == Peeled.WAITING)
        .scoring(self -> (self.reportsAnEdge() ? ratio : 0) - (self.covers() ? 1 : 0))
        .build();
  }

  /** In any step, a vertex of the cover hears only that its proposal was accepted. */
  private static @Nullable Heard acceptance(long step, Peeled self, Peeled other, double weight) {
    return self.covers() && other.reportsAnEdge() && other.partner() == self.vertex()
        ? new Heard(1, 0, other.vertex())
        : null;
  }

  /** Completes the match of the step before, if a vertex that sits out has one. */
  private static Peeled sitOut(Peeled self, @Nullable Heard accepted) {
    if (self.status() == Peeled.ACCEPTING) {
      return self.with(Peeled.MATCHED, self.partner());
    }
    return self.covers() && accepted != null ? self.with(Peeled.COVERING) : self;
  }

  private static Peeled wake(long step, Peeled self, long degree, @Nullable Heard accepted) {
    Peeled settled = sitOut(self, accepted);
    return settled.isGone() ? settled : self.with(Peeled.LIGHT);
  }

  private @Nullable Heard sample(long step, Peeled self, Peeled other, double weight) {
    if (self.covers() || other.covers()) {
      return acceptance(step, self, other, weight);
    }
    boolean sampled = thresholds.isSampled(phase(step), self.vertex(), other.vertex());
    return new Heard(sampled ? 1 : 0, sampled ? rank(step, self, other) : SILENT, other.vertex());
  }

  private Peeled pick(long step, Peeled self, long degree, @Nullable Heard heard) {
    if (self.covers() || self.status() == Peeled.IDLE) {
      return sitOut(self, heard);
    } else if (heard == null) {
      return self.with(degree == 0 ? Peeled.ALONE : Peeled.IDLE);
    }
    boolean heavy = (double) heard.count >= thresholds.sampledDegree(phase(step));
    return heavy ? self.with(Peeled.HEAVY, heard.vertex) : self;
  }

  private @Nullable Heard friendship(long step, Peeled self, Peeled other, double weight) {
    if (self.covers() || other.covers()) {
      return acceptance(step, self, other, weight);
    }
    return other.partner() == self.vertex()
        ? new Heard(1, proposes(step, other) ? rank(step, self, other) : SILENT, other.vertex())
        : null;
  }

  private Peeled match(long step, Peeled self, long degree, @Nullable Heard heard) {
    if (self.covers() || self.status() == Peeled.IDLE) {
      return sitOut(self, heard);
    } else if (heard != null && heard.rank != SILENT && !proposes(step, self)) {
      return self.with(Peeled.ACCEPTING, heard.vertex);
    } else if (heard == null && self.status() == Peeled.LIGHT) {
      return self;
    }
    return self.with(degree <= waitingDegree ? Peeled.WAITING : Peeled.COVERING);
  }

  private long rank(long step, Peeled self, Peeled other) {
    return thresholds.random().fork("ranks").fork(step).hash(self.vertex(), other.vertex()) >>> 2;
  }

  private long phase(long step) {
    return (wakes ? step - 1 : step) / 2;
  }

  private boolean proposes(long step, Peeled vertex) {
    boolean blue = thresholds.random().fork("colours").hash(step, vertex.vertex()) < 0;
    return blue && vertex.status() == Peeled.HEAVY;
  }
}
