package io.roundwise.internal.input.survey;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import java.util.Arrays;

/** The values of {@code --format}. */
public enum Format {
  /** Fields split by spaces or tabs, as in SNAP's files and Graphalytics' {@code .e}. */
  EDGES("snap", "edgelist", "edge-list", "graphalytics"),
  CSV,
  TSV,
  MTX("matrix-market", "matrixmarket"),
  DIMACS("pace", "col", "gr"),
  METIS,
  KONECT,
  /** A vertex, then its neighbours. */
  ADJACENCY("adjlist"),
  /** A vertex after a #, then a neighbour on each line. */
  LGL,
  /** A set to a row of 0 and 1, below the items' names. */
  ONE_HOT,
  /** A set's key and one of its items on each row. */
  PAIRS;

  private final ImmutableList<String> aliases;

  Format(String... aliases) {
    this.aliases = ImmutableList.copyOf(aliases);
  }

  /** Throws IllegalArgumentException, with the names that there are, for any other. */
  public static Format named(String name) {
    String lower = Ascii.toLowerCase(name);
    return Arrays.stream(values())
        .filter(format -> format.toString().equals(lower) || format.aliases.contains(lower))
        .findAny()
        .orElseThrow(
            () -> new IllegalArgumentException("the formats are " + Arrays.toString(values())));
  }

  /** Tells whether it only names a separator, and so suits every kind of input. */
  public boolean isSeparator() {
    return this == EDGES || this == CSV || this == TSV;
  }

  /** Tells whether it says what rows mean, and not how lines are laid out. */
  boolean suitsTypedTables() {
    return isSeparator() || isForSets() || this == ADJACENCY;
  }

  public boolean isForSets() {
    return this == ONE_HOT || this == PAIRS;
  }

  @Override
  public String toString() {
    return Ascii.toLowerCase(name()).replace('_', '-');
  }
}
