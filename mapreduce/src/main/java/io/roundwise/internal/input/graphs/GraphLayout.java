package io.roundwise.internal.input.graphs;

import io.roundwise.internal.input.survey.Parsable;
import java.io.Serializable;

/** The layout of a file that holds a graph, its vertices, or an answer about it. */
public interface GraphLayout extends Parsable<EdgeSink> {

  default Declared declared() {
    return Declared.sided(twoSided());
  }

  /** Tells whether the user says that the two ends of an edge are numbered separately. */
  default boolean twoSided() {
    return false;
  }

  /** Tells whether the file has edges, and surely no weight for any. */
  default boolean lacksWeights() {
    return false;
  }

  /** Tells whether it lists vertices in a column that was guessed among several. */
  default boolean guessesVertices() {
    return false;
  }

  /**
   * The vertices that a header declares, numbered from 1.
   *
   * @param twoSided whether the two ends of an edge are numbered separately, as L1 and R1
   * @param left how many there are, or on the left side; -1 if the header does not say
   */
  record Declared(boolean twoSided, long left, long right) implements Serializable {

    static final long MAX_VERTICES = 100_000_000_000L;

    static Declared upTo(long vertices) {
      return new Declared(/* twoSided= */ false, vertices, vertices);
    }

    static Declared sided(boolean twoSided) {
      return new Declared(twoSided, -1, -1);
    }

    Declared onTwoSidesIf(boolean asked) {
      return new Declared(twoSided || asked, left, right);
    }
  }
}
