package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.internal.shared.HashBatch;
import io.roundwise.internal.shared.Pick;
import io.roundwise.internal.shared.Sampled;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.NamedSteps;
import io.roundwise.primitives.Network;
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
    Masks plus(Masks more) {
      return new Masks(once | more.once, twice | more.twice | (once & more.once));
    }
  }

  VertexProgram<Sampled, Masks> program() {
    return NamedSteps.<Sampled, Masks>gathering(Masks.class, Masks::plus)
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

  /**
   * Repeats the second step under one hash, and each high vertex accepts a proposal. Its mask then
   * names its mate.
   */
  Dataset<Edge> accept(Mpc mpc, Network<Edge> network, int member, Dataset<Sampled> tried) {
    VertexProgram<Sampled, Pick> accepting =
        Pick.<Sampled>gathered()
            .step(
                "accept proposals",
                (step, self, other, weight) ->
                    isHigh(self) && Sampled.has(unopposed(self, other), member)
                        ? new Pick(0, other.vertex())
                        : null,
                (step, self, degree, mate) ->
                    mate == null ? self : self.with(mate.vertex(), 1L << member))
            .haltingIf(SampleEdges::takesNoPart)
            .build();
    Feed<Sampled> start = Feed.of(tried).map(Sampled.class, v -> v.with(v.mask(), 0));
    return Feed.of(network.run(accepting, start, 1))
        .map(Edge.class, v -> v.removed() == 0 ? null : Edge.between(v.vertex(), v.mask()))
        .store(mpc, "list matched edges");
  }

  private static boolean takesNoPart(Sampled state) {
    return state.rate() == 0 && state.worth() == 0;
  }

  /** Takes the states after the first step. */
  private long unopposed(Sampled self, Sampled other) {
    return sampled(self, other) & ~self.mask() & ~other.mask();
  }

  private boolean isHigh(Sampled vertex) {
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
