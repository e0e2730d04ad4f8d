package io.roundwise.internal.problems.intervals;

import io.roundwise.mpc.RecordType;

/** A way along the timeline: the intervals that start at or after one place, and end by another. */
record Hop(long from, long to) {
  static final RecordType<Hop> TYPE = RecordType.of(Hop.class);
}
