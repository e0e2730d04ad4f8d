package io.roundwise.primitives;

/**
 * A vertex program such as peeling, in which a state only ever moves one way. Old news of a
 * neighbour delays a vertex but never misleads it, so hubs may fall behind the rest of the graph.
 * Whether a state changes must not depend on the step's number.
 */
public interface Monotone {}
