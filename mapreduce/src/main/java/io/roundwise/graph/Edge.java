package io.roundwise.graph;

import io.roundwise.mpc.RecordType;

/** An undirected edge, written with {@code u <= v}. */
public record Edge(long u, long v) {
  public static final RecordType<Edge> TYPE = RecordType.of(Edge.class);

  /** Returns the edge with these ends, given in either order. */
  public static Edge between(long a, long b) {
    return new Edge(Math.min(a, b), Math.max(a, b));
  }
}
