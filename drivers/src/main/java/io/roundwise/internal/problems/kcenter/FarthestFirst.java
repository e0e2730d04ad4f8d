package io.roundwise.internal.problems.kcenter;

import io.roundwise.data.Point;
import io.roundwise.internal.shared.PointArray;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.OneMachine;
import io.roundwise.primitives.OneMachine.Sequential;
import java.util.Arrays;

/** Gonzalez's 2-approximation of k-center, on one machine. */
public final class FarthestFirst {
  static final String STEP = "pick centres";

  /** Keeps rounding from lifting the bound above the optimum. */
  private static final double HALF = 0.5 - 1e-12;

  public Ending<Point> centres(Mpc mpc, Dataset<Point> points, long k) {
    return OneMachine.solve(mpc, STEP, Feed.of(points), Point.TYPE, picking(k)).bounded();
  }

  /** The bound is half the radius: k + 1 points are at least a radius apart. */
  static Sequential<Point, Point> picking(long k) {
    return (all, out, figures) -> figures.addBound(HALF * pick(all, k, out));
  }

  /**
   * Keeps taking the point that is farthest from those taken, and returns the next one's distance.
   */
  static double pick(Records<Point> all, long k, Sink<Point> out) {
    int n = all.size();
    PointArray points = PointArray.of(all, all.row(0).words() - Point.FIRST);
    double[] nearest = new double[n];
    double[] distances = new double[n];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    int farthest = 0;
    for (long taken = 0; taken < k && nearest[farthest] > 0; taken++) {
      out.add(all.row(farthest));
      points.squaredDistances(points.get(farthest), n, distances);
      farthest = 0;
      for (int i = 0; i < n; i++) {
        nearest[i] = Math.min(nearest[i], distances[i]);
        farthest = nearest[i] > nearest[farthest] ? i : farthest;
      }
    }
    return Math.sqrt(nearest[farthest]);
  }
}
