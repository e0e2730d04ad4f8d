package io.roundwise.clustering;

import com.google.common.collect.Lists;
import io.roundwise.data.Point;
import io.roundwise.mpc.Combiner;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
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
  static final RecordType<ClusterSum> TYPE = RecordType.of(ClusterSum.class);

  private static final int LIMB_BITS = 62;
  private static final int FIRST_LIMB = 4;

  /** The bits of a point's whole part. The others leave room for 2^40 points. */
  private static final int WHOLE_BITS = 22;

  /** Bands are this many bits wide, and one of them is from 2^-4 to 2^24. */
  private static final int BAND_BITS = 28;

  private static final int LOWEST_BAND = -900;

  /** Fills a row with the sum of one point. */
  static Row<ClusterSum> of(long cluster, Row<Point> point, RowBuilder<ClusterSum> to) {
    int exponent = LOWEST_BAND;
    for (int word = Point.FIRST; word < point.words(); word++) {
      exponent = Math.max(exponent, Math.getExponent(point.real(word)));
    }
    int band = exponent + BAND_BITS - Math.floorMod(exponent + 4, BAND_BITS);
    double factor = Double.longBitsToDouble((long) (WHOLE_BITS - band + Double.MAX_EXPONENT) << 52);
    to.clear()
        .putLong(cluster)
        .putLong(band)
        .putLong(1)
        .putLong(2L * (point.words() - Point.FIRST));
    for (int word = Point.FIRST; word < point.words(); word++) {
      double scaled = point.real(word) * factor;
      long whole = (long) scaled;
      to.putLong(whole).putLong((long) ((scaled - (double) whole) * 0x1p62));
    }
    return to;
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

    @Override
    public void add(Row<ClusterSum> row) {
      long key = (row.word(0) << Short.SIZE) + row.word(1);
      long[] sum = sums.get(key);
      if (sum == null) {
        sum = new long[row.words()];
        row.copyTo(sum, 0);
        sums.put(key, sum);
        words += row.words();
        return;
      }
      sum[2] += row.word(2);
      for (int i = FIRST_LIMB; i < sum.length; i += 2) {
        ClusterSum.add(sum, i, row.word(i), row.word(i + 1));
      }
    }

    @Override
    public long words() {
      return words;
    }

    @Override
    public void flush(Sink<ClusterSum> out) {
      sums.values().forEach(sum -> out.addAll(new Records<>(TYPE, sum, sum.length)));
      sums.clear();
      words = 0;
    }
  }
}
