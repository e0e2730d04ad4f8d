package io.roundwise.internal.problems.matching;

import com.google.common.math.DoubleMath;
import io.roundwise.graph.Edge;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Degrees;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.RoundCompression;
import java.math.RoundingMode;

/**
 * Peeling with round compression (Onak, Round Compression for Parallel Graph Algorithms in Strongly
 * Sublinear Space, algorithms 3 and 4). All passes are one chain of steps, of which a job takes as
 * many as its balls allow. While the threshold is high, a sample of the edges shows which vertices
 * are heavy in each of the next k phases. Its degrees are low, so balls can grow there sooner than
 * in the graph.
 *
 * @param samples the paper's λ log n: the sampled edges that make a vertex heavy
 * @param phases the paper's k, or 0 to derive it from S
 */
record CompressedPeeling(double samples, long phases) implements PrimalDual.Method {
  static final double DEFAULT_SAMPLES = 3;

  /** A sample takes two jobs to lay out, which fewer phases cannot earn back. */
  private static final int WORTHWHILE_PHASES = 3;

  @Override
  public MatchingAndCover pass(Mpc mpc, Dataset<Edge> edges, PrimalDual.Goal goal) {
    Remaining graph = Remaining.of(mpc, edges);
    Feed<Peeled> states = Peeled.start(graph.vertices());
    double top = (double) graph.degrees().largest();
    long k =
        Math.min(
            phases > 0 ? phases : Thresholds.phasesThatFit(mpc.space(), samples),
            sparsePhases(graph.degrees()));
    if (goal.isFirst() && (phases > 0 ? k > 0 : paysToSample(graph, k))) {
      Thresholds sampled = new Thresholds(top, samples, mpc.random("sample"));
      Network<Edge> sample = Network.of(mpc, sampled.sample(edges, k));
      FriendPeeling firstPhases = new FriendPeeling(sampled, 0, /* wakes= */ false, goal.ratio());
      // A vertex without neighbours in the sample may have some in the graph.
      states =
          Feed.of(RoundCompression.run(sample, firstPhases.program(), states, 2 * k))
              .map(Peeled.class, v -> v.covers() ? v : v.with(Peeled.LIGHT));
      top = sampled.degree(k - 1);
    }
    return Peeling.peel(mpc, graph.chain(mpc, states, RoundCompression.FULL), top, goal);
  }

  /** Balls grow in a sample that has fewer edges than the graph has vertices. */
  private boolean paysToSample(Remaining graph, long k) {
    double rate = Math.scalb(samples, (int) k + 1) / (double) graph.degrees().largest();
    return k >= WORTHWHILE_PHASES
        && rate * (double) graph.census().edges() <= (double) graph.census().vertices();
  }

  /** Returns how many phases can follow before a sample holds half of the edges. */
  private long sparsePhases(Degrees degrees) {
    return DoubleMath.log2((double) Math.max(1, degrees.largest()) / samples, RoundingMode.FLOOR)
        - 1L;
  }
}
