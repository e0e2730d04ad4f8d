package io.roundwise.internal.problems.kmeans;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Lists;
import io.roundwise.data.Point;
import io.roundwise.mpc.Combiner;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.Sink;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.math.BigInteger;
import java.util.List;

/**
 * The sum of some of a cluster's points, in fixed point. Integers add up alike in any order, so
 * splits cannot change a centre.
 *
 * @param band the power of two that the points' coordinates are below; a huge point so costs the
 *     others no precision
 * @param limbs for each dimension, the whole part and the fraction, of 62 bits each
 */
@SuppressWarnings("ArrayRecordComponent") // A record's components are its words.
record ClusterSum(long cluster, long band, long points, long[] limbs) {
  private static final int LIMB_BITS = 62;
  private static final int MANTISSA_BITS = 52;
  private static final int FIRST_LIMB = 4;

  /** The bits of a point's whole part. The others leave room for 2^40 points. */
  private static final int WHOLE_BITS = 22;

  /** Bands are this many bits wide, and one of them is from 2^-4 to 2^24. */
  private static final int BAND_BITS = 28;

  private static final int LOWEST_BAND = -900;

  /** Returns the sum of one point. */
  static ClusterSum of(long cluster, Row<Point> point) {
    int band = bandOf(point);
    long[] limbs = new long[2 * (point.words() - Point.FIRST)];
    add(limbs, 0, point, band);
    return new ClusterSum(cluster, band, 1, limbs);
  }

  private static int bandOf(Row<Point> point) {
    long largest = 0;
    for (int word = Point.FIRST; word < point.words(); word++) {
      largest = Math.max(largest, Double.doubleToRawLongBits(point.real(word)) & Long.MAX_VALUE);
    }
    int exponent = Math.max(LOWEST_BAND, (int) (largest >>> MANTISSA_BITS) - Double.MAX_EXPONENT);
    return exponent + BAND_BITS - Math.floorMod(exponent + 4, BAND_BITS);
  }

  /** Shifting the mantissa is several times quicker than casting to long. */
  private static void add(long[] sum, int firstLimb, Row<Point> point, int band) {
    int offset = WHOLE_BITS + LIMB_BITS - Double.MAX_EXPONENT - MANTISSA_BITS - band;
    for (int d = 0, dimensions = point.words() - Point.FIRST; d < dimensions; d++) {
      long bits = Double.doubleToRawLongBits(point.real(Point.FIRST + d));
      long mantissa = (bits & ((1L << MANTISSA_BITS) - 1)) | (1L << MANTISSA_BITS);
      int shift = ((int) (bits >>> MANTISSA_BITS) & 0x7FF) + offset;
      if (shift < 0) {
        mantissa >>>= Math.min(63, -shift);
        shift = 0;
      }
      long signed = (mantissa ^ (bits >> 63)) - (bits >> 63);
      add(
          sum,
          firstLimb + 2 * d,
          signed >> (LIMB_BITS - shift),
          (signed << shift) & ((1L << LIMB_BITS) - 1));
    }
  }

  private static long key(long cluster, long band) {
    return (cluster << Short.SIZE) + band;
  }

  /** Adds a sum of the same cluster and band. */
  ClusterSum plus(ClusterSum other) {
    long[] sum = limbs.clone();
    for (int i = 0; i < sum.length; i += 2) {
      add(sum, i, other.limbs[i], other.limbs[i + 1]);
    }
    return new ClusterSum(cluster, band, points + other.points, sum);
  }

  /** Returns the mean of so many points, given their sums in any bands. */
  static double[] mean(Records<ClusterSum> parts, long points, int dimensions) {
    List<ClusterSum> sums = Lists.newArrayList(parts);
    int unit = (int) sums.stream().mapToLong(ClusterSum::band).min().orElseThrow() - Long.SIZE;
    double[] mean = new double[dimensions];
    for (int d = 0; d < dimensions; d++) {
      BigInteger total = BigInteger.ZERO;
      for (ClusterSum sum : sums) {
        total =
            total.add(
                BigInteger.valueOf(sum.limbs[2 * d])
                    .shiftLeft(LIMB_BITS)
                    .add(BigInteger.valueOf(sum.limbs[2 * d + 1]))
                    .shiftLeft((int) sum.band - unit));
      }
      BigInteger units = total.divide(BigInteger.valueOf(points));
      int excess = Math.max(0, units.bitLength() - 2 * Long.SIZE);
      mean[d] =
          Math.scalb(
              units.shiftRight(excess).doubleValue(), excess + unit - WHOLE_BITS - LIMB_BITS);
    }
    return mean;
  }

  private static void add(long[] sum, int at, long whole, long fraction) {
    long low = sum[at + 1] + fraction;
    sum[at] += whole + (low >> LIMB_BITS);
    sum[at + 1] = low & ((1L << LIMB_BITS) - 1);
  }

  /** The words of one running sum for each cluster and band that a map task has seen. */
  static final class Table implements Combiner<ClusterSum> {
    private final Long2ObjectOpenHashMap<long[]> sums = new Long2ObjectOpenHashMap<>();
    private long words;

    /**
     * Adds a point to a sum that is there already, which takes no space. Returns false if none is.
     */
    boolean absorb(long cluster, Row<Point> point) {
      int band = bandOf(point);
      long[] sum = sums.get(key(cluster, band));
      if (sum != null) {
        sum[2]++;
        ClusterSum.add(sum, FIRST_LIMB, point, band);
      }
      return sum != null;
    }

    /** Starts a sum, for a point that none could absorb. */
    @Override
    public void add(Row<ClusterSum> row) {
      long[] sum = new long[row.words()];
      row.copyTo(sum, 0);
      checkState(sums.put(key(row.word(0), row.word(1)), sum) == null, "the sum was there already");
      words += row.words();
    }

    @Override
    public long words() {
      return words;
    }

    @Override
    public void flush(Sink<ClusterSum> out) {
      sums.values()
          .forEach(
              sum -> out.addAll(new Records<>(RecordType.of(ClusterSum.class), sum, sum.length)));
      sums.clear();
      words = 0;
    }
  }
}
