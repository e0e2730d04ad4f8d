package io.roundwise.graph;

import io.roundwise.mpc.RecordType;

/** A vertex and its colour, from 0. */
public record Colored(long vertex, long color) {
  public static final RecordType<Colored> TYPE = RecordType.of(Colored.class);
}
