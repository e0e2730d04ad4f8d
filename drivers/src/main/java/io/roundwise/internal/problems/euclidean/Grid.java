package io.roundwise.internal.problems.euclidean;

import io.roundwise.data.Point;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.Records;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A randomly shifted hierarchy of grids. Level 0 is one cell of twice the points' extent, and each
 * level halves the side.
 *
 * @param corner the points' least coordinates, as one record to broadcast
 */
record Grid(Dataset<Point> corner, double extent, Randomness shift) implements Serializable {
  /** A double has a few bits more, so rounding moves a point by a fraction of the finest cell. */
  static final int FINEST = 48;

  @SuppressWarnings("ArrayRecordComponent") // A record's components are its words.
  private record Box(long key, double[] low, double[] high) {
    Box around(Box other) {
      Box both = new Box(key, new double[low.length], new double[low.length]);
      Arrays.setAll(both.low, d -> Math.min(low[d], other.low[d]));
      Arrays.setAll(both.high, d -> Math.max(high[d], other.high[d]));
      return both;
    }
  }

  /** Takes a round to measure the points. */
  static Grid over(Mpc mpc, Dataset<Point> points) {
    Feed<Box> boxes =
        Feed.of(points)
            .map(Box.class, points.widest() + 1, p -> new Box(0, p.coordinates(), p.coordinates()));
    Box box = mpc.collect(Aggregate.byKey(mpc, "measure points", boxes, 1, Box::around)).get(0);
    double extent =
        IntStream.range(0, box.low().length)
            .mapToDouble(d -> box.high()[d] - box.low()[d])
            .max()
            .orElseThrow();
    return new Grid(
        mpc.distribute(Records.copyOf(Point.TYPE, List.of(new Point(box.low())))),
        extent > 0 ? extent : 1,
        mpc.random("shift"));
  }

  double diameter(int level) {
    return Math.scalb(extent, 1 - level) * Math.sqrt(Point.dimensions(corner));
  }

  /**
   * Returns a hash of the site's cell, in a level whose cells are cut so many times along each
   * side.
   */
  long cell(Site site, double[] low, int level, long cuts) {
    int bits = FINEST - level;
    long hash = 0;
    for (int d = 0; d < low.length; d++) {
      double place = (site.coordinates()[d] - low[d]) / extent + shift.uniform(d);
      long tick = (long) Math.scalb(place, FINEST - 1);
      long cut = (long) Math.scalb((double) (tick & ((1L << bits) - 1)) * cuts, -bits);
      hash = shift.hash(hash + (tick >> bits), cut);
    }
    return hash;
  }
}
