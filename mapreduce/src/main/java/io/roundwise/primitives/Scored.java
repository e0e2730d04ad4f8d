package io.roundwise.primitives;

/** A vertex program whose states add up to a figure that the driver needs; see {@link Chain}. */
public interface Scored<S> {
  double score(S state);
}
