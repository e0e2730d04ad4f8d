package io.roundwise.data;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.RecordType;

/** A point of Euclidean space. Its number is its position in its dataset, plus one. */
@SuppressWarnings("ArrayRecordComponent") // A record's components are its words.
public record Point(double[] coordinates) {
  public static final RecordType<Point> TYPE = RecordType.of(Point.class);

  /** Where the coordinates start among the record's words, after their number. */
  public static final int FIRST = 1;

  /** The largest magnitude of a coordinate. Sums of squares stay finite within it. */
  public static final double LIMIT = 1e100;

  /** Returns the dimension of a dataset that is not empty. All its points must have the same. */
  public static int dimensions(Dataset<Point> points) {
    return points.widest() - FIRST;
  }
}
