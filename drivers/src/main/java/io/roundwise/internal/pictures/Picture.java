package io.roundwise.internal.pictures;

import java.util.List;

/** Dots in the plane, lines between them, and a sentence that says what the colours mean. */
public record Picture(List<Dot> dots, List<Line> lines, String legend) {
  public static final int MOST_DOTS = 500;

  /** The colour of what is no part of the answer. The others are numbered from 0. */
  public static final int PLAIN = -1;

  /** A vertex, a point or a cluster's centre. */
  public record Dot(double x, double y, String name, int colour, Kind kind) {}

  /** Only a vertex has its name beside it. */
  public enum Kind {
    VERTEX,
    POINT,
    CENTRE
  }

  /** A line between two dots, by their places in the list. */
  public record Line(int from, int to, int colour, boolean directed) {}
}
