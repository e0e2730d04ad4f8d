package io.roundwise.primitives;

import com.google.common.math.LongMath;
import io.roundwise.graph.Edge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Scope;
import io.roundwise.mpc.Trial;
import io.roundwise.primitives.BallRounds.Balls;
import io.roundwise.primitives.BallRounds.CollectBalls;
import io.roundwise.primitives.BallRounds.Load;
import io.roundwise.primitives.BallRounds.SimulateSteps;
import io.roundwise.primitives.BallRounds.Simulated;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * Runs many steps of a vertex program in one job (Onak, Round Compression for Parallel Graph
 * Algorithms in Strongly Sublinear Space, algorithm 1). After r steps a vertex's state depends only
 * on its ball of radius r, so each vertex collects that ball by doubling and simulates it.
 *
 * <p>The radius doubles for as long as the measured balls fit S and a budget of total words. If not
 * even radius 2 does, the program runs step by step.
 */
public final class RoundCompression {
  /** One vertex may load a machine to S over this. */
  private static final int VERTICES_PER_MACHINE = 4;

  /** A job may move this many times the words of a plain step, or of one machine. */
  private static final int TOTAL_GROWTH = 16;

  private RoundCompression() {}

  /** Returns the same states as {@link Network#run}. */
  public static <S, G> Dataset<S> run(
      Network<Edge> network, VertexProgram<S, G> program, Feed<S> start, long steps) {
    Mpc mpc = network.mpc();
    try (Scope scope = mpc.scope()) {
      Balls balls = collect(network, start, steps);
      if (balls == null) {
        return scope.keep(network.run(program, start, steps));
      }
      Dataset<S> halted = mpc.empty(start.type());
      Dataset<Record> copies = balls.copies();
      Loop loop = mpc.loop("states in balls", copies.count());
      for (long step = 0; loop.isAbove(0); step += balls.radius()) {
        long end = Math.min(steps, step + balls.radius());
        long machines = machines(mpc, balls.simulating());
        Simulated<S> out =
            mpc.run(
                new SimulateSteps<>(
                    balls.all(), copies, program, start.type(), step, end, end == steps, machines));
        halted = halted.union(out.halted());
        copies = out.copies();
        loop.next(copies.count(), halted, copies);
      }
      return scope.keep(halted);
    }
  }

  /** Returns the degree above which not even balls of radius 2 can be collected. */
  public static long largestDegree(long space) {
    return LongMath.sqrt(space / VERTICES_PER_MACHINE / 2, RoundingMode.FLOOR);
  }

  /** Returns the widest balls that can be afforded, or null if those of radius 2 cannot. */
  private static <S> @Nullable Balls collect(Network<Edge> network, Feed<S> start, long steps) {
    Mpc mpc = network.mpc();
    long arcs = 2 * network.edges().count();
    long degree = network.largestDegree();
    int copyWords = start.widest() + 1;
    long most = mpc.space() / VERTICES_PER_MACHINE;
    long budget = TOTAL_GROWTH * Math.max(mpc.space(), arcs * (copyWords + 1));
    if (steps < 2 || arcs == 0 || degree > largestDegree(mpc.space())) {
      return null;
    }
    Feed<Ball> parts =
        network
            .edges()
            .expand(
                Ball.TYPE,
                2,
                2,
                (edge, to, next) -> {
                  next.add(to.clear().putLong(edge.word(0)).putLong(2).putAll(edge));
                  next.add(to.clear().putLong(edge.word(1)).putLong(2).putAll(edge));
                });
    Load load = new Load(parts.words(), 4 * degree);
    Balls best = null;
    for (long radius = 1; load.isWithin(budget, most); radius *= 2) {
      // A ball's copies may well be larger than the parts that it came from.
      Load withCopies = load.times(1 + copyWords / 2, most).plus(start.count() * copyWords);
      Trial<Balls> trial =
          mpc.tryRun(new CollectBalls<>(parts, start, radius, machines(mpc, withCopies)));
      if (trial.overflowed() || !trial.result().simulating().isWithin(budget, most)) {
        break;
      }
      best = trial.result();
      if (radius >= steps || best.areWholeComponents()) {
        return best.withRadius(Math.max(radius, steps));
      }
      parts = best.sentToBoundaries();
      load = best.doubling();
    }
    return best == null || best.radius() < 2 ? null : best;
  }

  private static long machines(Mpc mpc, Load load) {
    return Loads.machinesForClumps(load.total(), mpc.space(), Math.max(1, load.largest()));
  }
}
