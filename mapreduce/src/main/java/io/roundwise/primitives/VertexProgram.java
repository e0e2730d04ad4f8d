package io.roundwise.primitives;

import io.roundwise.mpc.RecordType;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A LOCAL algorithm. In each step every vertex looks at its neighbours' states, combines what it
 * gathers from them, and updates its own. A vertex that halts leaves the graph with its edges.
 * {@link NamedSteps} builds one from a function or two for each step.
 *
 * @param <S> a state: up to {@link #STATE_WORDS} scalars, of which the first is its vertex
 * @param <G> what is gathered: up to {@link #GATHERED_WORDS} scalars
 */
public interface VertexProgram<S, G> extends Serializable {
  int STATE_WORDS = 6;
  int GATHERED_WORDS = 3;

  /** Returns what the ledger calls a step. Steps are numbered from 0. */
  String name(long step);

  /** Returns the layout of what is gathered. */
  RecordType<G> gatheredType();

  /** Returns what a vertex takes from one edge, or null. An unweighted edge weighs 1. */
  @Nullable G gather(long step, S self, S neighbour, double weight);

  /** Must be associative and commutative. */
  G combine(G left, G right);

  /** The degree counts the neighbours that had not halted before this step. */
  S update(long step, S self, long degree, @Nullable G gathered);

  /** Tells whether a vertex in this state leaves the graph. */
  boolean hasHalted(S state);

  /** A program may also end when all vertices are at rest, if no step could then change a state. */
  default boolean isAtRest(S state) {
    return false;
  }

  /**
   * Tells whether a state only ever moves one way, as in peeling. Old news of a neighbour then
   * delays a vertex but never misleads it, so under {@link RoundCompression} hubs may fall behind
   * the rest of the graph. Whether a state changes must not depend on the step's number.
   */
  default boolean isMonotone() {
    return false;
  }

  /** Returns what a vertex in this state adds to {@link Chain#score}. */
  default double score(S state) {
    return 0;
  }
}
