package io.roundwise.internal.problems.mincut;

import com.google.common.collect.Streams;
import com.google.common.math.DoubleMath;
import io.roundwise.internal.problems.mincut.Instances.Tagged;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.primitives.Feed;
import java.math.RoundingMode;
import java.util.OptionalLong;

/**
 * The rates at which {@link SamplingCut} samples, and what their samples' cuts have shown so far.
 */
final class SampleRates {
  private final Connected graph;
  private final long forests;

  /** For each guess, the edges of its samples' minimum cuts, summed over the trials. */
  private final long[] kept;

  /**
   * Guess 0 samples every edge, and the last leaves the lowest degree at half of the forests at
   * most.
   */
  SampleRates(Connected graph, long forests) {
    this.graph = graph;
    this.forests = forests;
    double ratio = (double) graph.lowestDegree() / (double) forests;
    this.kept = new long[forests < 1 ? 0 : 3 + 2 * DoubleMath.log2(ratio, RoundingMode.CEILING)];
  }

  int count() {
    return kept.length;
  }

  /** Returns a fresh sample of the edges for each guess. */
  Feed<Tagged> samples(Mpc mpc) {
    Randomness random = mpc.random("samples");
    int guesses = count();
    return Feed.of(graph.edges())
        .flatMap(
            RecordType.of(Tagged.class),
            guesses,
            0,
            (edge, next) -> {
              double coin = random.uniform(edge.u(), edge.v());
              for (long guess = 0; guess < guesses && coin < rate(guess); guess++) {
                next.accept(new Tagged(guess, edge.u(), edge.v()));
              }
            });
  }

  /**
   * Adds a trial's cuts. Returns the densest guess whose certificate held its sample's minimum cut.
   */
  OptionalLong learn(Records<Instances.Size> cuts) {
    for (Instances.Size cut : cuts) {
      kept[(int) cut.instance()] +=
          cut.vertices() < graph.vertices() ? 0 : Math.min(forests, cut.edges());
    }
    return Streams.stream(cuts)
        .filter(cut -> cut.edges() < forests)
        .mapToLong(Instances.Size::instance)
        .min();
  }

  /** Returns what guess 0 kept, whose sample is the graph itself. */
  long keptUnsampled() {
    return kept[0];
  }

  /**
   * Returns Chernoff's bound on so many edges giving as many samples as one of the guesses kept.
   */
  double chanceOf(long edges) {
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

  private static double rate(long guess) {
    return StrictMath.pow(0.5, (double) guess / 2);
  }
}
