package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Contraction;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Merge;
import it.unimi.dsi.fastutil.HashCommon;

/** Thins a dense graph to a few random edges for each vertex, whatever its degree, in one job. */
final class FewEdges {
  /** A vertex deals its edges into so many hands, and keeps one of each. */
  private static final int HANDS = 3;

  private FewEdges() {}

  /** The card is the neighbour, scrambled so that the lowest is a random one. */
  private record Dealt(long vertex, long hand, long card) {}

  /** An edge that both ends keep comes twice. The repeats of an edge make no difference. */
  static Feed<Edge> ofEachVertex(Mpc mpc, Dataset<Edge> edges) {
    Randomness random = mpc.random("hands");
    Feed<Dealt> dealt =
        Contraction.arcs(edges)
            .map(
                Dealt.class,
                arc -> {
                  long card = HashCommon.mix(arc.target() + random.hash(arc.vertex()));
                  return new Dealt(arc.vertex(), Math.floorMod(card, HANDS), card);
                });
    return Feed.of(
            Aggregate.byKey(
                mpc, "keep a few edges", dealt, 2, Merge.least(RecordType.of(Dealt.class))))
        .map(
            Edge.class,
            kept ->
                Edge.between(kept.vertex, HashCommon.invMix(kept.card) - random.hash(kept.vertex)));
  }
}
