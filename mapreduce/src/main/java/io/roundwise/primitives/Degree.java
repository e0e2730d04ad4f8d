package io.roundwise.primitives;

import io.roundwise.mpc.RecordType;

/** A vertex and the number of edges at it. */
public record Degree(long vertex, long degree) {
  public static final RecordType<Degree> TYPE = RecordType.of(Degree.class);
}
