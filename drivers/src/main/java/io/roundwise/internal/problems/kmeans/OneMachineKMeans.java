package io.roundwise.internal.problems.kmeans;

import io.roundwise.data.Point;
import io.roundwise.internal.shared.PointArray;
import io.roundwise.mpc.Figures;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.OneMachine.Sequential;

/**
 * k-means on one machine: the best of many restarts on a sample of the points, and then Lloyd's
 * iterations on all of them.
 */
record OneMachineKMeans(long k, long maxIterations, Randomness random)
    implements Sequential<Point, Point> {
  private static final int SAMPLE = 20_000;

  /** Beyond so many coordinate operations, an iteration is worth a job's many cores. */
  private static final double MOST_WORK = 1e9;

  static boolean suits(long points, long words, long k) {
    return points <= SAMPLE || (double) words * (double) k <= MOST_WORK;
  }

  @Override
  public void solve(Records<Point> points, Sink<Point> out, Figures figures) {
    PointArray all = PointArray.of(points, points.row(0).words() - Point.FIRST);
    long wanted = Math.min(k, all.size());
    int size = (int) Math.min(all.size(), Math.max(SAMPLE, 4 * wanted));
    PointArray sample = size == all.size() ? all : sample(all, size);
    PointArray centres =
        new WeightedKMeans(sample).solve(wanted, ParallelKMeans.RESTARTS, maxIterations, random);
    if (size < all.size()) {
      centres = new WeightedKMeans(all).finish(centres, wanted, maxIterations, random);
    }
    WeightedKMeans.writeDistinct(centres, out);
  }

  /** Takes a random point from each of so many stretches. */
  private PointArray sample(PointArray all, int size) {
    PointArray sample = new PointArray(size, all.dimensions());
    for (int i = 0; i < size; i++) {
      sample.set(i, all.get((int) ((i + random.fork("sample").uniform(i)) * all.size() / size)));
    }
    return sample;
  }
}
