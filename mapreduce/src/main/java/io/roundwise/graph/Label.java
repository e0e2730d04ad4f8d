package io.roundwise.graph;

import io.roundwise.mpc.RecordType;

/** A vertex and the smallest vertex of its connected component. */
public record Label(long vertex, long component) {
  public static final RecordType<Label> TYPE = RecordType.of(Label.class);
}
