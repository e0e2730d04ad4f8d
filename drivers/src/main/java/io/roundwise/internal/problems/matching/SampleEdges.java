package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.internal.shared.HashBatch;
import io.roundwise.internal.shared.Sampled;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.NamedSteps;
import io.roundwise.primitives.VertexProgram;
import java.io.Serializable;

/**
 * Samples edges under each hash of a batch, and finds the ends of those that have no sampled rival.
 *
 * @param inHighGraph whether only edges from good low vertices to high ones take part. A high
 *     vertex, whose worth is positive, then has no rivals among its edges
 */
record SampleEdges(HashBatch batch, boolean inHighGraph) implements Serializable {
  /** The hashes under which a vertex has at least one such edge, and at least two. */
  record Masks(long once, long twice) {
    static final RecordType<Masks> TYPE = RecordType.of(Masks.class);

    Masks plus(Masks more) {
      return new Masks(once | more.once, twice | more.twice | (once & more.once));
    }
  }

  VertexProgram<Sampled, Masks> program() {
    return new NamedSteps<Sampled, Masks>(Masks.TYPE, Masks::plus)
        .step(
            "try hashes",
            (step, self, other, weight) -> new Masks(sampled(self, other), 0),
            (step, self, degree, edges) ->
                edges == null ? self : self.with(isHigh(self) ? 0 : edges.twice, 0))
        .step(
            "find removed",
            (step, self, other, weight) -> new Masks(unopposed(self, other), 0),
            (step, self, degree, edges) ->
                edges == null ? self : self.with(self.mask(), edges.once))
        .haltingIf(SampleEdges::takesNoPart)
        .build();
  }

  static boolean takesNoPart(Sampled state) {
    return state.rate() == 0 && state.worth() == 0;
  }

  /** Takes the states after the first step. */
  long unopposed(Sampled self, Sampled other) {
    return sampled(self, other) & ~self.mask() & ~other.mask();
  }

  boolean isHigh(Sampled vertex) {
    return inHighGraph && vertex.worth() > 0;
  }

  private long sampled(Sampled a, Sampled b) {
    if (inHighGraph && isHigh(a) == isHigh(b)) {
      return 0;
    }
    long rate = inHighGraph ? Math.max(a.rate(), b.rate()) : Math.min(a.rate(), b.rate());
    Edge edge = Edge.between(a.vertex(), b.vertex());
    return HashBatch.mask(member -> batch.hash(member, edge.u(), edge.v()) < rate);
  }
}
