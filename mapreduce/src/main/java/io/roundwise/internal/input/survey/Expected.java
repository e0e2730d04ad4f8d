package io.roundwise.internal.input.survey;

/** What a file's rows should be, as far as that helps to find its separator and its header. */
public enum Expected {
  EDGES,
  /** Lines of an answer about a graph: edges, or vertices with their labels. */
  CLAIMS,
  VERTICES,
  SETS,
  POINTS,
  INTERVALS,
  NUMBERS;

  /** Tells whether words can be data, so that a row of them need not be a header. */
  boolean allowsNames() {
    return this == EDGES || this == CLAIMS || this == VERTICES || this == SETS;
  }

  /** Tells whether one cell can be a whole row. */
  boolean allowsOneCell() {
    return this == VERTICES || this == SETS || this == NUMBERS;
  }
}
