package io.roundwise.internal.problems.cluster;

import static java.util.Objects.requireNonNull;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Label;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Scope;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;

/**
 * Sweeps in which many vertices at once move to the neighbouring cluster that suits them best, or
 * leave to be alone. Moves can undo each other's gain, so only a random share is made, and each
 * sweep first counts the disagreements exactly.
 *
 * @param arcs each distinct edge in both directions
 */
record LocalMoves(Mpc mpc, Feed<Edge> arcs, long edges, long largestDegree) {
  /** The share of vertices that may move in a sweep. */
  private static final double MOVING = 0.7;

  Ending<Label> improve(Feed<Label> start, int sweeps) {
    try (Scope scope = mpc.scope()) {
      Clusters now = Clusters.of(mpc, start, mpc.empty(Member.class), largestDegree + 1);
      Clusters best = now;
      long fewest = Long.MAX_VALUE;
      for (int sweep = 0; ; sweep++) {
        Feed<Member> votes =
            arcs.lookUp(
                mpc,
                "tell neighbours",
                Feed.of(now.members()),
                Edge::u,
                Member.class,
                (arc, member) ->
                    new Member(arc.v(), requireNonNull(member).cluster(), member.size()));
        Moves moves =
            Moves.choose(mpc, now.members(), votes, sweep < sweeps ? MOVING : 0, largestDegree);
        long disagreements = edges - moves.arcsWithin().value() + now.pairs().value();
        mpc.track("disagreements", (double) disagreements);
        if (disagreements < fewest) {
          fewest = disagreements;
          best = now;
        }
        if (moves.made().value() == 0) {
          scope.keep(best.members());
          return best.asAnswer(mpc, fewest);
        }
        now = Clusters.of(mpc, Feed.of(moves.placed()), moves.alone(), now.largest().value());
        scope.releaseAllBut(now.members(), best.members());
      }
    }
  }
}
