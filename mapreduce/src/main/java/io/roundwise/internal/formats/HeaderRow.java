package io.roundwise.internal.formats;

import static io.roundwise.internal.text.Phrases.quoted;

import io.roundwise.internal.text.SampleTable;
import io.roundwise.internal.text.SampleTable.Cells;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds a table's header, below any titles. */
final class HeaderRow {
  private static final int MAX_TITLE_ROWS = 10;

  private HeaderRow() {}

  /** Returns the first row that passes the test and has only titles above it, or -1. */
  static int find(SampleTable table, IntPredicate isHeader) {
    return IntStream.range(0, Math.min(table.rows().size(), MAX_TITLE_ROWS))
        .filter(row -> isBelowTitles(table, row) && isHeader.test(row))
        .findFirst()
        .orElse(-1);
  }

  static String note(SampleTable table, int header) {
    return "Took %s for a header%s; --no-header overrides that."
        .formatted(
            quoted(String.join(", ", table.rows().get(header).cells())),
            header > 0 ? ", and what is above it for a title" : "");
  }

  /** Tells whether some columns below are numbers, and the row is not a number in any of them. */
  static boolean isAboveNumbers(SampleTable table, int row) {
    Cells candidate = table.rows().get(row);
    SampleTable below =
        new SampleTable(table.dialect(), table.rows().subList(row + 1, table.rows().size()));
    int[] numeric =
        IntStream.range(0, Math.min(below.usualWidth(), 100))
            .filter(
                column ->
                    below.share(r -> SampleTable.isNumber(r.get(column))) >= 0.5
                        && below.share(
                                r -> r.get(column).isEmpty() || SampleTable.isNumber(r.get(column)))
                            == 1)
            .toArray();
    return Arrays.stream(numeric).anyMatch(column -> !candidate.get(column).isEmpty())
        && Arrays.stream(numeric).noneMatch(column -> SampleTable.isNumber(candidate.get(column)));
  }

  /** A title starts with text, and does not fill the table's columns. */
  private static boolean isBelowTitles(SampleTable table, int row) {
    Cells candidate = table.rows().get(row);
    return table.rows().subList(0, row).stream()
        .allMatch(
            above ->
                !above.startsWithIntegers(2)
                    && (above.filled() != candidate.filled()
                        || above.cells().size() != candidate.cells().size()));
  }
}
