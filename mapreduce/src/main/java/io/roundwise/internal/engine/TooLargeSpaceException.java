package io.roundwise.internal.engine;

/** The cause of an input error that concerns S alone: a task's heap does not hold it. */
public final class TooLargeSpaceException extends RuntimeException {}
