package io.roundwise.internal.compare;

/**
 * One run of a comparison.
 *
 * @param space as it was typed, or empty for the default
 */
public record Entrant(String algorithm, String space) {
  public String title() {
    return space.isEmpty() ? algorithm : algorithm + " at S = " + space;
  }

  /** Returns where its result lies below OUTPUT, in characters that are safe in a link. */
  String directory() {
    return Comparison.RUNS
        + "/"
        + algorithm
        + (space.isEmpty() ? "" : "-" + space.replace("^", "-to-").replaceAll("[^\\w.-]", "_"));
  }
}
