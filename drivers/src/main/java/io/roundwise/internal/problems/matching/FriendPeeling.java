package io.roundwise.internal.problems.matching;

import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.VertexProgram;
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
    implements VertexProgram<Peeled, FriendPeeling.Heard> {

  /** How many neighbours count, and the one of the lowest rank. */
  record Heard(long count, long rank, long vertex) {
    static final RecordType<Heard> TYPE = RecordType.of(Heard.class);
  }

  /** The rank of a heavy neighbour that befriends a vertex but does not propose. */
  private static final long SILENT = Long.MAX_VALUE;

  private static final long WAKE = -1;
  private static final long PICK = 0;

  long steps() {
    return 2 * thresholds.phases() + (wakes ? 1 : 0);
  }

  @Override
  public String name(long step) {
    return kind(step) == WAKE
        ? "wake the cover"
        : kind(step) == PICK ? "pick friends" : "match friends";
  }

  @Override
  public RecordType<Heard> gatheredType() {
    return Heard.TYPE;
  }

  @Override
  public @Nullable Heard gather(long step, Peeled self, Peeled other, double weight) {
    if (self.covers()) {
      return other.reportsAnEdge() && other.partner() == self.vertex()
          ? new Heard(1, 0, other.vertex())
          : null;
    } else if (other.covers() || kind(step) == WAKE) {
      return null;
    }
    long rank =
        thresholds.random().fork("ranks").fork(step).hash(self.vertex(), other.vertex()) >>> 2;
    if (kind(step) == PICK) {
      boolean sampled = thresholds.isSampled(phase(step), self.vertex(), other.vertex());
      return new Heard(sampled ? 1 : 0, sampled ? rank : SILENT, other.vertex());
    }
    return other.partner() == self.vertex()
        ? new Heard(1, proposes(step, other) ? rank : SILENT, other.vertex())
        : null;
  }

  @Override
  public Heard combine(Heard a, Heard b) {
    Heard lower = a.rank < b.rank || (a.rank == b.rank && a.vertex < b.vertex) ? a : b;
    return new Heard(a.count + b.count, lower.rank, lower.vertex);
  }

  @Override
  public Peeled update(long step, Peeled self, long degree, @Nullable Heard heard) {
    if (self.status() == Peeled.ACCEPTING) {
      return self.with(Peeled.MATCHED, self.partner());
    } else if (self.covers() && heard != null) {
      return self.with(Peeled.COVERING);
    } else if (kind(step) == WAKE) {
      return self.with(Peeled.LIGHT);
    } else if (self.covers() || self.status() == Peeled.IDLE) {
      return self;
    }
    return kind(step) == PICK ? pick(step, self, degree, heard) : match(step, self, degree, heard);
  }

  private Peeled pick(long step, Peeled self, long degree, @Nullable Heard heard) {
    if (heard == null) {
      return self.with(degree == 0 ? Peeled.ALONE : Peeled.IDLE);
    }
    boolean heavy = (double) heard.count >= thresholds.sampledDegree(phase(step));
    return heavy ? self.with(Peeled.HEAVY, heard.vertex) : self;
  }

  private Peeled match(long step, Peeled self, long degree, @Nullable Heard heard) {
    if (heard != null && heard.rank != SILENT && !proposes(step, self)) {
      return self.with(Peeled.ACCEPTING, heard.vertex);
    } else if (heard == null && self.status() == Peeled.LIGHT) {
      return self;
    }
    return self.with(degree <= waitingDegree ? Peeled.WAITING : Peeled.COVERING);
  }

  @Override
  public boolean hasHalted(Peeled state) {
    return state.isGone();
  }

  @Override
  public boolean isAtRest(Peeled state) {
    return state.status() == Peeled.IDLE || state.status() == Peeled.WAITING;
  }

  @Override
  public double score(Peeled state) {
    return (state.reportsAnEdge() ? ratio : 0) - (state.covers() ? 1 : 0);
  }

  private long kind(long step) {
    return (wakes ? step - 1 : step) % 2;
  }

  private long phase(long step) {
    return (wakes ? step - 1 : step) / 2;
  }

  private boolean proposes(long step, Peeled vertex) {
    boolean blue = thresholds.random().fork("colours").hash(step, vertex.vertex()) < 0;
    return blue && vertex.status() == Peeled.HEAVY;
  }
}
