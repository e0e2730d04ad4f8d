package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Degrees;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.RoundCompression;

/**
 * The sparsified marking process (Ghaffari and Uitto, SODA 2019). Each phase samples the edges that
 * its R iterations of {@link EdgeMarking} can look at, and runs them by graph exponentiation. Then
 * it removes the vertices whose high degree the sample missed, so a phase divides Δ by 2^R for
 * certain.
 *
 * @param samples the sampled edges that a vertex at the threshold expects
 * @param marks the marked edges that it expects
 * @param iterations the paper's R, or 0 to derive it from S
 */
record SparsifiedPeeling(double samples, double marks, long iterations)
    implements PrimalDual.Method {
  /** A vertex of the largest degree expects twice this, which leaves most marked edges isolated. */
  static final double DEFAULT_MARKS = 0.3;

  @Override
  public MatchingAndCover pass(Mpc mpc, Dataset<Edge> edges, PrimalDual.Goal goal) {
    long r = iterations > 0 ? iterations : Thresholds.phasesThatFit(mpc.space(), samples);
    MatchingAndCover found = MatchingAndCover.none(mpc);
    Remaining live = Remaining.of(mpc, edges);
    double top = (double) live.degrees().largest();
    while (!live.edges().isEmpty()) {
      Thresholds thresholds = new Thresholds(top, samples, mpc.random("marking"));
      Network<Edge> sample = Network.of(mpc, thresholds.sample(live.edges(), r));
      Dataset<Peeled> marked =
          RoundCompression.run(
              sample,
              new EdgeMarking(thresholds, marks).program(),
              Peeled.start(sample.vertices()),
              2 * r);
      MatchingAndCover peeled = Peeled.results(mpc, Feed.of(marked));
      found = found.union(peeled);
      live = live.without(mpc, Feed.of(peeled.cover()));

      double limit = thresholds.degree(r - 1);
      Degrees degrees = live.degrees();
      top = Math.min(limit, (double) degrees.largest());
      if ((double) degrees.largest() > limit) {
        Dataset<Vertex> missed =
            Feed.of(degrees.all())
                .map(Vertex.class, v -> (double) v.degree() > limit ? new Vertex(v.vertex()) : null)
                .store(mpc, "find missed");
        found = found.union(new MatchingAndCover(mpc.empty(Edge.class), missed));
        live = live.without(mpc, Feed.of(missed));
      }
    }
    return found;
  }
}
