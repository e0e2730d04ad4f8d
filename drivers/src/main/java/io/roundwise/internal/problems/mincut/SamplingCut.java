package io.roundwise.internal.problems.mincut;

import com.google.common.math.DoubleMath;
import io.roundwise.internal.problems.mincut.Instances.Tagged;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.Scope;
import io.roundwise.mpc.SpaceException;
import io.roundwise.primitives.Feed;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * A cut within 1+ε of the minimum by Karger's sampling (1994; Ghaffari, Massively Parallel
 * Algorithms, exercise 3.4). Sampling at the right rate shrinks all cuts alike, to O(log n / ε²)
 * edges, and so few fit a sparse certificate. A trial tries all guesses of the rate in the same
 * jobs.
 *
 * <p>The samples also vouch for the answer. A cut smaller than it by 1+ε would have shown in them,
 * so trials repeat until their cuts are too large for one to be likely.
 */
@SuppressWarnings("serial") // Its lambdas travel only to the run's own tasks.
public final class SamplingCut extends MinCutAlgorithm {
  private static final int MAX_TRIALS = 32;

  private final double epsilon;
  private final double failure;

  /** It returns a cut that is too large with at most the probability {@code failure}. */
  public SamplingCut(double epsilon, double failure) {
    this.epsilon = epsilon;
    this.failure = failure;
  }

  @Override
  Finding search(Mpc mpc, Connected graph) {
    long n = graph.vertices();
    long ample =
        Math.min(
            graph.lowestDegree(),
            (long) Math.ceil(24 * StrictMath.log((double) n) / epsilon / epsilon));
    long k = Math.min(ample, Instances.forestsThatFit(mpc.space(), n));
    // Guess 0 samples every edge, and the last leaves the lowest degree at half of k at most.
    int guesses =
        k < 1
            ? 0
            : 3
                + 2
                    * DoubleMath.log2(
                        (double) graph.lowestDegree() / (double) k, RoundingMode.CEILING);
    long[] sums = new long[guesses];
    Cut best = graph.lightest();
    for (int trial = 1; trial <= MAX_TRIALS && guesses > 0; trial++) {
      try (Scope scope = mpc.scope()) {
        Instances.Cuts cuts =
            new Instances(guesses, k, n)
                .solve(mpc, samples(mpc, graph, guesses), graph.edges().count());
        long densest = guesses;
        for (Instances.Size size : mpc.collect(cuts.sizes())) {
          sums[(int) size.instance()] += size.vertices() < n ? 0 : Math.min(k, size.edges());
          densest = size.edges() < k ? Math.min(densest, size.instance()) : densest;
        }
        if (densest < guesses) {
          best =
              best.orSmaller(
                  Cut.recount(mpc, graph.edges(), cuts.side(densest).store(mpc, "list its side")));
        }
        scope.keep(best.side());
      }
      long tooSmall = (long) Math.ceil((double) best.size() / (1 + epsilon)) - 1;
      if (chanceOf(tooSmall * trial, sums) <= failure / MAX_TRIALS / guesses) {
        boolean certain = sums[0] == best.size() * trial;
        mpc.explain(
            "Sampled %d times. The chance that the cut is over 1+e times the minimum is at most %s."
                .formatted(trial, certain ? "0" : percent(failure)));
        return new Finding(best, certain);
      }
    }
    throw SpaceException.needing(
        Instances.spaceFor(k < ample ? ample : graph.lowestDegree(), n),
        mpc.space(),
        "sampling, at this epsilon,");
  }

  static String percent(double share) {
    return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
  }

  private static double rate(long guess) {
    return StrictMath.pow(0.5, (double) guess / 2);
  }

  private static Feed<Tagged> samples(Mpc mpc, Connected graph, int guesses) {
    Randomness random = mpc.random("samples");
    return Feed.of(graph.edges())
        .expand(
            Tagged.TYPE,
            guesses,
            0,
            (edge, row, next) -> {
              double coin = random.uniform(edge.word(0), edge.word(1));
              for (long guess = 0; guess < guesses && coin < rate(guess); guess++) {
                next.add(row.clear().putLong(guess).putAll(edge));
              }
            });
  }

  /**
   * Returns Chernoff's bound on so many edges giving as many samples as one of the guesses kept.
   */
  private static double chanceOf(long edges, long[] kept) {
    double least = 1;
    for (int guess = 0; guess < kept.length; guess++) {
      if (kept[guess] > edges) {
        return 0;
      }
      double share = (double) kept[guess] / (double) edges;
      if (share > rate(guess)) {
        double divergence =
            share * StrictMath.log(share / rate(guess))
                + (share == 1 ? 0 : (1 - share) * StrictMath.log((1 - share) / (1 - rate(guess))));
        least = Math.min(least, StrictMath.exp(-divergence * (double) edges));
      }
    }
    return least;
  }
}
