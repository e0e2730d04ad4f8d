package io.roundwise.internal.problems.mis;

import io.roundwise.graph.Vertex;
import io.roundwise.internal.shared.HPartition;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Chain;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.RoundCompression;
import java.util.List;

/**
 * A maximal independent set from a colouring by {@link ArbLinial}: {@link LubyMis} with the colours
 * for ranks, which takes no more phases than there are colours.
 */
final class ColourClasses {
  private ColourClasses() {}

  record Member(long vertex, long layer, long colour, long status) implements Contender<Member> {
    static Member start(HPartition.Layer v) {
      return new Member(v.vertex(), v.layer(), v.vertex(), OPEN);
    }

    Member coloured(long newColour) {
      return new Member(vertex, layer, newColour, status);
    }

    @Override
    public Member with(long newStatus) {
      return new Member(vertex, layer, colour, newStatus);
    }
  }

  static Feed<Vertex> ruledOut(
      Mpc mpc, Remaining graph, HPartition partition, RoundCompression compression) {
    Chain<Member> chain =
        graph.chain(mpc, Feed.of(partition.layers()).map(Member.class, Member::start), compression);
    List<ArbLinial> colouring = ArbLinial.forOutDegree(partition.outDegree());
    chain.run(ArbLinial.program(colouring), colouring.size());
    chain.run(LubyMis.<Member>phase("compare colours", (step, v) -> v.colour).build());
    return Contender.having(Contender.OUT, chain.states());
  }
}
