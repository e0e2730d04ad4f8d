package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.internal.shared.Pick;
import io.roundwise.internal.shared.Sampled;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.VertexProgram;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One step in which each high vertex accepts a proposal that was made under one hash of a batch.
 */
record AcceptProposals(SampleEdges sample, int member) implements Serializable {
  /** A sampled vertex, and the one that it has accepted or else itself. */
  record Party(long vertex, long rate, long worth, long mask, long accepted) {
    static final RecordType<Party> TYPE = RecordType.of(Party.class);

    Sampled sampled() {
      return new Sampled(vertex, rate, worth, mask, 0);
    }
  }

  static Dataset<Edge> run(
      Mpc mpc, Network<Edge> network, SampleEdges sample, int member, Dataset<Sampled> tried) {
    Feed<Party> start =
        Feed.of(tried)
            .map(Party.TYPE, v -> new Party(v.vertex(), v.rate(), v.worth(), v.mask(), v.vertex()));
    return Feed.of(network.run(new AcceptProposals(sample, member).program(), start, 1))
        .map(Edge.TYPE, v -> v.accepted == v.vertex ? null : Edge.between(v.vertex, v.accepted))
        .store(mpc, "list matched edges");
  }

  private VertexProgram<Party, Pick> program() {
    return Pick.<Party>gathered()
        .step("accept proposals", this::proposal, AcceptProposals::accept)
        .haltingIf(self -> SampleEdges.takesNoPart(self.sampled()))
        .build();
  }

  private @Nullable Pick proposal(long step, Party self, Party other, double weight) {
    boolean proposed =
        sample.isHigh(self.sampled())
            && Sampled.has(sample.unopposed(self.sampled(), other.sampled()), member);
    return proposed ? new Pick(0, other.vertex) : null;
  }

  private static Party accept(long step, Party self, long degree, @Nullable Pick pick) {
    return pick == null
        ? self
        : new Party(self.vertex, self.rate, self.worth, self.mask, pick.vertex());
  }
}
