package io.roundwise.internal.problems.matching;

import io.roundwise.primitives.NamedSteps;
import io.roundwise.primitives.VertexProgram;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The iterations of Ghaffari and Uitto's marking process, at two steps each. Edges are marked at a
 * rate that doubles, and a marked edge that touches no other is matched. Its ends go into the
 * cover, and so do the vertices whose degree in the sample is above the threshold.
 *
 * @param marks the marked edges that a vertex at the threshold expects
 */
record EdgeMarking(Thresholds thresholds, double marks) implements Serializable {
  /** The edges in the sample, those of them that are marked, and where one of those leads. */
  record Seen(long sampled, long marked, long neighbour) {
    /** The sum of neighbours is only read where one edge is marked. */
    Seen plus(Seen more) {
      return new Seen(sampled + more.sampled, marked + more.marked, neighbour + more.neighbour);
    }
  }

  VertexProgram<Peeled, Seen> program() {
    return NamedSteps.<Peeled, Seen>gathering(Seen.class, Seen::plus)
        .step("mark edges", this::toss, this::mark)
        .step("match lone marks", EdgeMarking::loneMark, EdgeMarking::match)
        .haltingIf(Peeled::isGone)
        .build();
  }

  private @Nullable Seen toss(long step, Peeled self, Peeled other, double weight) {
    long iteration = step / 2;
    if (!thresholds.isSampled(iteration, self.vertex(), other.vertex())) {
      return null;
    }
    double coin = thresholds.coin(iteration, self.vertex(), other.vertex());
    return coin * thresholds.degree(iteration) < marks
        ? new Seen(1, 1, other.vertex())
        : new Seen(1, 0, 0);
  }

  private Peeled mark(long step, Peeled self, long degree, @Nullable Seen seen) {
    if (seen == null) {
      return self.with(degree == 0 ? Peeled.ALONE : Peeled.LIGHT);
    }
    boolean high = (double) seen.sampled > thresholds.sampledDegree(step / 2);
    return self.with(
        high ? Peeled.HEAVY : Peeled.LIGHT, seen.marked == 1 ? seen.neighbour : self.vertex());
  }

  private static @Nullable Seen loneMark(long step, Peeled self, Peeled other, double weight) {
    boolean isolated = self.partner() == other.vertex() && other.partner() == self.vertex();
    return isolated ? new Seen(1, 1, other.vertex()) : null;
  }

  private static Peeled match(long step, Peeled self, long degree, @Nullable Seen lone) {
    if (lone != null && self.vertex() < lone.neighbour) {
      return self.with(Peeled.MATCHED, lone.neighbour);
    }
    return lone != null || self.status() == Peeled.HEAVY ? self.with(Peeled.COVERING) : self;
  }
}
