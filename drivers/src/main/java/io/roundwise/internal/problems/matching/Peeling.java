package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Chain;
import io.roundwise.primitives.RoundCompression;

/**
 * Peeling (Onak and Rubinfeld, STOC 2010; algorithm 2 in Onak, Round Compression for Parallel Graph
 * Algorithms in Strongly Sublinear Space). Each of log Δ phases halves a degree threshold, matches
 * the vertices above it to random friends, and moves both into the cover.
 *
 * <p>Unmatched vertices of low degree stay in the network, and repeat that among themselves.
 */
final class Peeling implements PrimalDual.Method {
  /** Keeping higher degrees for the next pass would keep the hubs, and most of the words. */
  private static final long WAITING_DEGREE = 16;

  @Override
  public MatchingAndCover pass(Mpc mpc, Dataset<Edge> edges, PrimalDual.Goal goal) {
    Remaining graph = Remaining.of(mpc, edges);
    Chain<Peeled> chain = graph.chain(mpc, Peeled.start(graph.vertices()), RoundCompression.NONE);
    return peel(mpc, chain, (double) graph.degrees().largest(), goal);
  }

  /** Repeats until the goal is met, as long as each pass takes a quarter off what is missing. */
  static MatchingAndCover peel(Mpc mpc, Chain<Peeled> chain, double top, PrimalDual.Goal goal) {
    double missing = Double.POSITIVE_INFINITY;
    for (boolean wakes = false; ; wakes = true) {
      Thresholds all =
          Thresholds.exact(wakes ? Math.min(top, WAITING_DEGREE) : top, mpc.random("peeling"));
      FriendPeeling pass = new FriendPeeling(all, WAITING_DEGREE, wakes, goal.ratio());
      chain.run(pass.program(), pass.steps());
      double before = missing;
      missing = -goal.credit() - chain.score().doubleValue();
      if (missing <= 0 || missing > 0.75 * before || chain.isOver()) {
        return Peeled.results(mpc, chain.states());
      }
    }
  }
}
