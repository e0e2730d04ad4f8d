package io.roundwise.data;

import io.roundwise.mpc.RecordType;

/** A weighted interval with {@code start <= end}. Two that only touch do not overlap. */
public record Interval(double start, double end, double weight) {
  public static final RecordType<Interval> TYPE = RecordType.of(Interval.class);
}
