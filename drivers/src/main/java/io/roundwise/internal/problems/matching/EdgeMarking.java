package io.roundwise.internal.problems.matching;

import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.VertexProgram;
import org.jspecify.annotations.Nullable;

/**
 * The iterations of Ghaffari and Uitto's marking process, at two steps each. Edges are marked at a
 * rate that doubles, and a marked edge that touches no other is matched. Its ends go into the
 * cover, and so do the vertices whose degree in the sample is above the threshold.
 *
 * @param marks the marked edges that a vertex at the threshold expects
 */
record EdgeMarking(Thresholds thresholds, double marks)
    implements VertexProgram<Peeled, EdgeMarking.Seen> {
  /** The edges in the sample, those of them that are marked, and where one of those leads. */
  record Seen(long sampled, long marked, long neighbour) {
    static final RecordType<Seen> TYPE = RecordType.of(Seen.class);
  }

  @Override
  public String name(long step) {
    return step % 2 == 0 ? "mark edges" : "match lone marks";
  }

  @Override
  public RecordType<Seen> gatheredType() {
    return Seen.TYPE;
  }

  @Override
  public @Nullable Seen gather(long step, Peeled self, Peeled other, double weight) {
    long iteration = step / 2;
    if (step % 2 == 1) {
      boolean isolated = self.partner() == other.vertex() && other.partner() == self.vertex();
      return isolated ? new Seen(1, 1, other.vertex()) : null;
    }
    if (!thresholds.isSampled(iteration, self.vertex(), other.vertex())) {
      return null;
    }
    double coin = thresholds.coin(iteration, self.vertex(), other.vertex());
    return coin * thresholds.degree(iteration) < marks
        ? new Seen(1, 1, other.vertex())
        : new Seen(1, 0, 0);
  }

  @Override
  public Seen combine(Seen a, Seen b) {
    // The sum of neighbours is only read where one edge is marked.
    return new Seen(a.sampled + b.sampled, a.marked + b.marked, a.neighbour + b.neighbour);
  }

  @Override
  public Peeled update(long step, Peeled self, long degree, @Nullable Seen seen) {
    if (step % 2 == 1) {
      if (seen != null && self.vertex() < seen.neighbour) {
        return self.with(Peeled.MATCHED, seen.neighbour);
      }
      return seen != null || self.status() == Peeled.HEAVY
          ? self.with(Peeled.COVERING, self.vertex())
          : self;
    }
    if (seen == null) {
      return self.with(degree == 0 ? Peeled.ALONE : Peeled.LIGHT, self.vertex());
    }
    boolean high = (double) seen.sampled > thresholds.sampledDegree(step / 2);
    return self.with(
        high ? Peeled.HEAVY : Peeled.LIGHT, seen.marked == 1 ? seen.neighbour : self.vertex());
  }

  @Override
  public boolean hasHalted(Peeled state) {
    return state.isGone();
  }
}
