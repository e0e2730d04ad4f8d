package io.roundwise.clustering;

import com.google.common.math.LongMath;
import io.roundwise.data.Point;
import io.roundwise.mpc.Combiner;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.math.RoundingMode;

/**
 * The sum of some of a cluster's points, in fixed point of about 124 bits. Integers add up alike in
 * any order, so splits cannot change a centre.
 *
 * @param limbs for each dimension, the whole part and the fraction
 */
@SuppressWarnings("ArrayRecordComponent") // A record's components are its words.
record ClusterSum(long cluster, long points, long[] limbs) {
  static final RecordType<ClusterSum> TYPE = RecordType.of(ClusterSum.class);

  private static final int FRACTION_BITS = 62;
  private static final int FIRST_LIMB = 3;

  /**
   * Returns the power of two by which so many coordinates can be scaled without overflowing a sum.
   */
  static int scaleFor(long count, double magnitude) {
    int bits = LongMath.log2(count, RoundingMode.CEILING) + Math.getExponent(magnitude) + 1;
    return Math.min(Double.MAX_EXPONENT, FRACTION_BITS - bits);
  }

  /** Fills a row with the sum of one point. The factor is 2 to the scale. */
  static Row<ClusterSum> of(
      long cluster, Row<Point> point, double factor, RowBuilder<ClusterSum> to) {
    to.clear().putLong(cluster).putLong(1).putLong(2L * (point.words() - Point.FIRST));
    for (int word = Point.FIRST; word < point.words(); word++) {
      double scaled = point.real(word) * factor;
      long whole = (long) scaled;
      to.putLong(whole).putLong((long) ((scaled - (double) whole) * 0x1p62));
    }
    return to;
  }

  ClusterSum plus(ClusterSum other) {
    long[] sum = limbs.clone();
    for (int i = 0; i < sum.length; i += 2) {
      add(sum, i, other.limbs[i], other.limbs[i + 1]);
    }
    return new ClusterSum(cluster, points + other.points, sum);
  }

  double[] mean(int scale) {
    double[] mean = new double[limbs.length / 2];
    for (int d = 0; d < mean.length; d++) {
      BigInteger sum =
          BigInteger.valueOf(limbs[2 * d])
              .shiftLeft(FRACTION_BITS)
              .add(BigInteger.valueOf(limbs[2 * d + 1]));
      double units = sum.shiftLeft(Long.SIZE).divide(BigInteger.valueOf(points)).doubleValue();
      mean[d] = Math.scalb(units, -scale - FRACTION_BITS - Long.SIZE);
    }
    return mean;
  }

  private static void add(long[] sum, int at, long whole, long fraction) {
    long low = sum[at + 1] + fraction;
    sum[at] += whole + (low >> FRACTION_BITS);
    sum[at + 1] = low & ((1L << FRACTION_BITS) - 1);
  }

  /** One running sum for each cluster that a map task has seen. */
  static final class Table implements Combiner<ClusterSum> {
    private final long[][] limbs;
    private final long[] points;
    private final IntList seen = new IntArrayList();
    private long words;

    Table(int clusters) {
      limbs = new long[clusters][];
      points = new long[clusters];
    }

    @Override
    public void add(Row<ClusterSum> row) {
      int cluster = (int) row.word(0);
      if (points[cluster] == 0) {
        limbs[cluster] = new long[row.words() - FIRST_LIMB];
        seen.add(cluster);
        words += row.words();
      }
      points[cluster] += row.word(1);
      long[] sum = limbs[cluster];
      for (int i = 0; i < sum.length; i += 2) {
        ClusterSum.add(sum, i, row.word(FIRST_LIMB + i), row.word(FIRST_LIMB + i + 1));
      }
    }

    @Override
    public long words() {
      return words;
    }

    @Override
    public void flush(Sink<ClusterSum> out) {
      seen.forEach(
          cluster -> {
            out.add(new ClusterSum(cluster, points[cluster], limbs[cluster]));
            points[cluster] = 0;
          });
      seen.clear();
      words = 0;
    }
  }
}
