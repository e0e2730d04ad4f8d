package io.roundwise.internal.problems.mincut;

import io.roundwise.graph.Vertex;
import io.roundwise.internal.shared.Numerals;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Scope;
import io.roundwise.mpc.SpaceException;
import io.roundwise.primitives.Ending;
import java.util.OptionalLong;

/**
 * A cut within 1+ε of the minimum by Karger's sampling (1994; Ghaffari, Massively Parallel
 * Algorithms, exercise 3.4). Sampling at the right rate shrinks all cuts alike, to O(log n / ε²)
 * edges, and so few fit a sparse certificate. A trial tries all guesses of the rate in the same
 * jobs.
 *
 * <p>The samples also vouch for the answer. A cut smaller than it by 1+ε would have shown in them,
 * so trials repeat until their cuts are too large for one to be likely.
 *
 * @param failure the most probability of a cut that is too large
 */
record SamplingCut(double epsilon, double failure) implements MinCutAlgorithm {
  private static final int MAX_TRIALS = 32;

  @Override
  public Ending<Vertex> search(Mpc mpc, Connected graph) {
    long n = graph.vertices();
    long ample =
        Math.min(
            graph.lowestDegree(),
            (long) Math.ceil(24 * StrictMath.log((double) n) / epsilon / epsilon));
    long k = Math.min(ample, Instances.forestsThatFit(mpc.space(), n));
    SampleRates guesses = new SampleRates(graph, k);
    Cut best = graph.lightest();
    for (int trial = 1; trial <= MAX_TRIALS && guesses.count() > 0; trial++) {
      try (Scope scope = mpc.scope()) {
        Instances.Cuts cuts =
            new Instances(guesses.count(), k, n)
                .solve(mpc, guesses.samples(mpc), graph.edges().count());
        OptionalLong densest = guesses.learn(mpc.collect(cuts.sizes()));
        if (densest.isPresent()) {
          Dataset<Vertex> side = cuts.side(densest.getAsLong()).store(mpc, "list its side");
          best = best.orSmaller(Cut.recount(mpc, graph.edges(), side));
        }
        scope.keep(best.side());
      }
      long tooSmall = (long) Math.ceil((double) best.size() / (1 + epsilon)) - 1;
      if (guesses.chanceOf(tooSmall * trial) <= failure / MAX_TRIALS / guesses.count()) {
        boolean certain = guesses.keptUnsampled() == best.size() * trial;
        mpc.explain(
            "Sampled %d times. The chance that the cut is over 1+e times the minimum is at most %s."
                .formatted(trial, certain ? "0" : Numerals.percent(failure)));
        return certain ? best.minimum() : best.found();
      }
    }
    throw SpaceException.needing(
        Instances.spaceFor(k < ample ? ample : graph.lowestDegree(), n),
        mpc.space(),
        "sampling, at this epsilon,");
  }
}
