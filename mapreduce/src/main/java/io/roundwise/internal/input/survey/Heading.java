package io.roundwise.internal.input.survey;

import io.roundwise.internal.input.files.Layout;
import java.util.List;

/**
 * What stands above a table's data.
 *
 * @param names of the columns, or none
 * @param repeatable the cells of the header's row, which joined parts have again further down
 * @param through the lines that are not data
 * @param doubtful whether the names could as well be vertices
 */
record Heading(
    List<String> names,
    List<String> repeatable,
    Layout.Header through,
    boolean doubtful,
    List<String> notes) {
  /** What the other parts of a directory show: they have a header each, or none. */
  enum Hint {
    UNKNOWN,
    ALL_START_ALIKE,
    STARTS_DIFFER
  }

  static Heading of(List<String> names, Layout.Header through) {
    return new Heading(names, List.of(), through, /* doubtful= */ false, List.of());
  }

  Heading noting(boolean isWorthIt, String note) {
    return isWorthIt ? new Heading(names, repeatable, through, doubtful, List.of(note)) : this;
  }

  boolean isRow() {
    return !repeatable.isEmpty();
  }
}
