package io.roundwise.graph;

import io.roundwise.mpc.RecordType;

/** An edge and its colour, from 0. */
public record ColoredEdge(long u, long v, long color) {
  public static final RecordType<ColoredEdge> TYPE = RecordType.of(ColoredEdge.class);
}
