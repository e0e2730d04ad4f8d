package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Network;

/**
 * Peeling (Onak and Rubinfeld, STOC 2010; algorithm 2 in Onak, Round Compression for Parallel Graph
 * Algorithms in Strongly Sublinear Space). Each of log Δ phases halves a degree threshold, matches
 * the vertices above it to random friends, and moves both into the cover.
 */
public final class Peeling extends PrimalDual {
  public Peeling(double epsilon) {
    super(epsilon);
  }

  @Override
  MatchingAndCover pass(Mpc mpc, Dataset<Edge> edges, boolean isFirst) {
    return peel(mpc, Network.of(mpc, edges));
  }

  static MatchingAndCover peel(Mpc mpc, Network<Edge> network) {
    Thresholds all = Thresholds.exact((double) network.largestDegree(), mpc.random("peeling"));
    return Peeled.results(mpc, network.run(new FriendPeeling(all), Peeled.start(network)));
  }
}
