package io.roundwise.internal.problems.mis;

import io.roundwise.graph.Vertex;
import io.roundwise.internal.shared.HPartition;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.internal.shared.SignalProgram;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Chain;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.RoundCompression;

/**
 * A maximal independent set from a colouring by {@link ArbLinial}. A vertex joins once no neighbour
 * of a lower colour is left, so there are no more phases than colours.
 */
record ColourClasses() implements SignalProgram<ColourClasses.Member> {
  record Member(long vertex, long layer, long colour, long status) {
    static final RecordType<Member> TYPE = RecordType.of(Member.class);

    static Member start(HPartition.Layer v) {
      return new Member(v.vertex(), v.layer(), v.vertex(), Candidate.OPEN);
    }

    Member coloured(long newColour) {
      return new Member(vertex, layer, newColour, status);
    }

    Member with(long newStatus) {
      return new Member(vertex, layer, colour, newStatus);
    }
  }

  static Feed<Vertex> ruledOut(
      Mpc mpc, Remaining graph, HPartition partition, RoundCompression compression) {
    Chain<Member> chain =
        graph.chain(mpc, Feed.of(partition.layers()).map(Member.TYPE, Member::start), compression);
    ArbLinial colouring = ArbLinial.forOutDegree(partition.outDegree());
    chain.run(colouring, colouring.steps());
    chain.run(new ColourClasses());
    return chain
        .states()
        .map(Vertex.TYPE, v -> v.status == Candidate.OUT ? new Vertex(v.vertex) : null);
  }

  @Override
  public String name(long step) {
    return step % 2 == 0 ? "compare colours" : "join or leave";
  }

  @Override
  public boolean signals(long step, Member self, Member other) {
    return step % 2 == 0 ? other.colour <= self.colour : other.status == Candidate.JOINING;
  }

  @Override
  public Member update(long step, Member self, long degree, boolean inTheWay) {
    if (degree == 0 || self.status == Candidate.JOINING) {
      return self.with(Candidate.IN);
    } else if (step % 2 == 0) {
      return inTheWay ? self : self.with(Candidate.JOINING);
    }
    return inTheWay ? self.with(Candidate.OUT) : self;
  }

  @Override
  public boolean hasHalted(Member state) {
    return state.status >= Candidate.IN;
  }
}
