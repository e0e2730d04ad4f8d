package io.roundwise.primitives;

import io.roundwise.graph.Edge;
import io.roundwise.mpc.Dataset;

/**
 * Runs many steps of a vertex program in one job (Onak, Round Compression for Parallel Graph
 * Algorithms in Strongly Sublinear Space, algorithm 1). After r steps a vertex's state depends only
 * on its ball of radius r, so a machine that holds the ball can simulate them all.
 *
 * <p>Each job both simulates its steps and widens the balls for the next, so the jobs take 1, 2, 4,
 * 7, 12, ... steps. A ball stays within S / 4 words, and the run within 16 times the words of plain
 * steps. Where no ball can grow, a job takes one step, and the summary says why.
 */
public final class RoundCompression {
  private RoundCompression() {}

  /** Returns the same states as {@link Network#run}. */
  public static <S, G> Dataset<S> run(
      Network<Edge> network, VertexProgram<S, G> program, Feed<S> start, long steps) {
    return network.run(Compression.FULL.of(program), start, steps);
  }

  /** Returns the degree above which not even balls of radius 2 can be collected. */
  public static long largestDegree(long space) {
    return Compression.largestDegree(space);
  }
}
