package io.roundwise.internal.output.parts;

import java.io.Serializable;

/** A column of a result. */
public record ResultColumn(String name, Type type) implements Serializable {
  public enum Type {
    INTEGER,
    REAL,
    TEXT,
    /** That of the input's vertices, or of the numbers that are sorted. */
    AS_INPUT
  }

  public static ResultColumn integer(String name) {
    return new ResultColumn(name, Type.INTEGER);
  }

  public static ResultColumn real(String name) {
    return new ResultColumn(name, Type.REAL);
  }

  public static ResultColumn asInput(String name) {
    return new ResultColumn(name, Type.AS_INPUT);
  }
}
