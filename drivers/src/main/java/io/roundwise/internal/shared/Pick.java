package io.roundwise.internal.shared;

import io.roundwise.primitives.NamedSteps;

/** A neighbour that a vertex may pick. The lowest rank wins. */
public record Pick(long rank, long vertex, double weight) {
  public Pick(long rank, long vertex) {
    this(rank, vertex, 1);
  }

  /** Begins a vertex program in which each vertex gathers its lowest pick. */
  public static <S> NamedSteps<S, Pick> gathered() {
    return NamedSteps.gathering(
        Pick.class,
        (a, b) -> a.rank < b.rank || (a.rank == b.rank && a.vertex <= b.vertex) ? a : b);
  }
}
