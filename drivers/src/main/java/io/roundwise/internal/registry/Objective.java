package io.roundwise.internal.registry;

/** What a problem wants of its answer's value. */
public enum Objective {
  LARGEST,
  SMALLEST
}
