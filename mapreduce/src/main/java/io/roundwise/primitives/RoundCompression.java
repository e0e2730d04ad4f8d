package io.roundwise.primitives;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.LongMath;
import io.roundwise.graph.Edge;
import io.roundwise.mpc.Dataset;
import java.math.RoundingMode;

/**
 * Runs many steps of a vertex program in one job (Onak, Round Compression for Parallel Graph
 * Algorithms in Strongly Sublinear Space, algorithm 1). After r steps a vertex's state depends only
 * on its ball of radius r, so a machine that holds the ball can simulate them all.
 *
 * <p>Each job both simulates its steps and widens the balls for the next, so the jobs take 1, 2, 4,
 * 7, 12, ... steps. A ball stays within S / 4 words, and the run within 16 times the words of plain
 * steps. Where no ball can grow, a job takes one step, and the summary says why.
 *
 * <p>An instance says how far compression may go; see {@link Network#with}.
 */
public final class RoundCompression {
  /** Every job takes one step. */
  public static final RoundCompression NONE = new RoundCompression(1, 1);

  /** A run may move 16 times the words of its plain steps. */
  public static final RoundCompression FULL = new RoundCompression(16, 1024);

  /** It may move 4 times those words, which suits a short program with few jobs to save. */
  public static final RoundCompression THRIFTY = new RoundCompression(4, FULL.mostSteps);

  /** One ball may fill a machine to S over this. */
  static final int BALLS_PER_MACHINE = 4;

  /** A run may move this many times the words of its plain steps. */
  final int growth;

  /** The most steps in one job. */
  final long mostSteps;

  RoundCompression(int growth, long mostSteps) {
    this.growth = growth;
    this.mostSteps = mostSteps;
  }

  /** Limits the steps of a job, unless the limit is 0. */
  public RoundCompression upTo(long steps) {
    checkArgument(steps >= 0, "a job cannot take %s steps", steps);
    return steps == 0 ? this : new RoundCompression(growth, steps);
  }

  /** Returns the same states as {@link Network#run}, under {@link #FULL} compression. */
  public static <S, G> Dataset<S> run(
      Network<Edge> network, VertexProgram<S, G> program, Feed<S> start, long steps) {
    return network.with(FULL).run(program, start, steps);
  }

  /** Returns the degree above which not even balls of radius 2 can be collected. */
  public static long largestDegree(long space) {
    return LongMath.sqrt(space / BALLS_PER_MACHINE / 2, RoundingMode.FLOOR);
  }
}
