package io.roundwise.graph;

import io.roundwise.mpc.RecordType;

/** One vertex of a set, such as a cover. */
public record Vertex(long id) {
  public static final RecordType<Vertex> TYPE = RecordType.of(Vertex.class);
}
