package io.roundwise.primitives;

import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntMaps;
import java.util.Arrays;

/**
 * The vertices around a centre, nearest first. Every vertex within the radius is there, at no more
 * than its true distance. Some that have halted may be there too.
 *
 * @param ends for each distance from 1, how many members are no farther
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Ball(long[] ends, long[] members) {
  static final RecordType<Ball> TYPE = RecordType.of(Ball.class);

  /** Takes each member with its distance, from 1. */
  static Ball of(Long2IntMap distances) {
    long[] ends = new long[distances.values().intStream().max().orElse(0)];
    distances.values().forEach((int distance) -> ends[distance - 1]++);
    for (int i = 1; i < ends.length; i++) {
      ends[i] += ends[i - 1];
    }
    long[] next = ends.clone();
    long[] members = new long[distances.size()];
    for (Long2IntMap.Entry member : Long2IntMaps.fastIterable(distances)) {
      members[(int) --next[member.getIntValue() - 1]] = member.getLongKey();
    }
    return new Ball(ends, members);
  }

  /** Reads the ball that ends a row. */
  static Ball at(Row<?> row, int word) {
    long[] ends = array(row, word);
    return new Ball(ends, array(row, word + 1 + ends.length));
  }

  static long[] array(Row<?> row, int word) {
    long[] values = new long[(int) row.word(word)];
    Arrays.setAll(values, i -> row.word(word + 1 + i));
    return values;
  }

  /** Returns how many members are within a distance. */
  int within(int distance) {
    return distance <= 0 ? 0 : distance > ends.length ? members.length : (int) ends[distance - 1];
  }

  Ball upTo(int distance) {
    return new Ball(
        Arrays.copyOf(ends, Math.min(ends.length, distance)),
        Arrays.copyOf(members, within(distance)));
  }

  int wordsUpTo(int distance) {
    return 2 + Math.min(ends.length, distance) + within(distance);
  }

  <T> RowBuilder<T> appendTo(RowBuilder<T> row) {
    return row.putLongs(ends).putLongs(members);
  }
}
