package io.roundwise.internal.problems.intervals;

/** A way along the timeline: the intervals that start at or after one place, and end by another. */
record Hop(long from, long to) {}
