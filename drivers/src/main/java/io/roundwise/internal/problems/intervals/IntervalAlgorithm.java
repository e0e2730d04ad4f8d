package io.roundwise.internal.problems.intervals;

import io.roundwise.data.Interval;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;

/** Chooses intervals that do not overlap and weigh much. None has a weight of 0 or less. */
@FunctionalInterface
public interface IntervalAlgorithm {
  Dataset<Interval> choose(Mpc mpc, Dataset<Interval> intervals);
}
