package io.roundwise.internal.problems.matching;

import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.VertexProgram;
import org.jspecify.annotations.Nullable;

/**
 * The phases of Onak's algorithms 2 and 3, at two steps each. Every heavy vertex picks a random
 * friend, and the blue ones propose to theirs. A friend accepts one, unless it is proposing itself.
 * Then all heavy vertices and all friends go into the cover.
 */
record FriendPeeling(Thresholds thresholds) implements VertexProgram<Peeled, FriendPeeling.Heard> {
  /** How many neighbours count, and the one of the lowest rank. */
  record Heard(long count, long rank, long vertex) {
    static final RecordType<Heard> TYPE = RecordType.of(Heard.class);
  }

  /** The rank of a heavy neighbour that befriends a vertex but does not propose. */
  private static final long SILENT = Long.MAX_VALUE;

  @Override
  public String name(long step) {
    return step % 2 == 0 ? "pick friends" : "match friends";
  }

  @Override
  public RecordType<Heard> gatheredType() {
    return Heard.TYPE;
  }

  @Override
  public @Nullable Heard gather(long step, Peeled self, Peeled other, double weight) {
    long phase = step / 2;
    boolean counts =
        step % 2 == 0
            ? thresholds.isSampled(phase, self.vertex(), other.vertex())
            : other.partner() == self.vertex();
    if (!counts) {
      return null;
    }
    long rank =
        thresholds.random().fork("ranks").fork(step).hash(self.vertex(), other.vertex()) >>> 2;
    return new Heard(1, step % 2 == 0 || proposes(phase, other) ? rank : SILENT, other.vertex());
  }

  @Override
  public Heard combine(Heard a, Heard b) {
    Heard lower = a.rank < b.rank || (a.rank == b.rank && a.vertex < b.vertex) ? a : b;
    return new Heard(a.count + b.count, lower.rank, lower.vertex);
  }

  @Override
  public Peeled update(long step, Peeled self, long degree, @Nullable Heard heard) {
    long phase = step / 2;
    if (step % 2 == 0) {
      boolean heavy = heard != null && (double) heard.count >= thresholds.sampledDegree(phase);
      return heard != null && heavy
          ? self.with(Peeled.HEAVY, heard.vertex)
          : self.with(degree == 0 ? Peeled.ALONE : Peeled.LIGHT, self.vertex());
    }
    if (heard != null && heard.rank != SILENT && !proposes(phase, self)) {
      return self.with(Peeled.MATCHED, heard.vertex);
    }
    return heard != null || self.status() == Peeled.HEAVY
        ? self.with(Peeled.COVERING, self.vertex())
        : self;
  }

  @Override
  public boolean hasHalted(Peeled state) {
    return state.isGone();
  }

  private boolean proposes(long phase, Peeled vertex) {
    boolean blue = thresholds.random().fork("colours").hash(phase, vertex.vertex()) < 0;
    return blue && vertex.status() == Peeled.HEAVY;
  }
}
