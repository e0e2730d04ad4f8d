package io.roundwise.internal.problems.kmeans;

import static io.roundwise.internal.shared.Numerals.counted;

import io.roundwise.data.Point;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Scope;
import io.roundwise.primitives.Feed;

/**
 * Lloyd's iterations, one round each, until the centres settle.
 *
 * @param tolerance the share of the cost that a round must save for another to follow
 */
public record Lloyd(long maxIterations, double tolerance) {
  public static final double TOLERANCE = 1e-5;

  /** Returns as many centres as there are seeds. */
  Dataset<Point> improve(Mpc mpc, Dataset<Point> points, Dataset<Point> seeds) {
    Dataset<Point> centres = seeds;
    try (Scope scope = mpc.scope()) {
      for (long iteration = 1; iteration <= maxIterations; iteration++) {
        LloydStep.Moved moved = LloydStep.run(mpc, points, centres);
        mpc.track("cost", moved.cost().value().doubleValue());
        long empty = seeds.count() - moved.centres().count();
        centres =
            empty == 0
                ? moved.centres()
                : moved.centres().union(reseed(mpc, points, moved.centres(), empty));
        scope.releaseAllBut(centres);
        if (empty == 0 && (moved.count().value() == 0 || moved.saving() <= tolerance)) {
          mpc.explain("Converged after %s.".formatted(counted(iteration, "iteration")));
          return scope.keep(centres);
        }
      }
      mpc.explain("Stopped at --max-iterations %s, before converging.".formatted(maxIterations));
      return scope.keep(centres);
    }
  }

  /** A centre that lost all its points moves to a costly point. */
  private static Dataset<Point> reseed(
      Mpc mpc, Dataset<Point> points, Dataset<Point> centres, long count) {
    return Feed.of(Oversample.draw(mpc, points, centres, count))
        .map(Point.class, 0, ticket -> new Point(ticket.coordinates()))
        .store(mpc, "refill empty clusters");
  }
}
