package io.roundwise.internal.formats;

import static io.roundwise.internal.text.Phrases.quoted;

import io.roundwise.internal.text.Dialect;
import io.roundwise.internal.text.SampleTable;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The rows above a table of numbers. Each is -1 if the table has none.
 *
 * @param names the row that names the columns
 * @param last that row, or a row of units below it
 */
record NumberHeader(int names, int last) {
  static final NumberHeader NONE = new NumberHeader(-1, -1);

  /** Cells that do not make their column one of text. */
  static final Pattern NO_NUMBER = Pattern.compile("(?i)|\\?|-|n/?a|null|none|#.*[!?A]|\\\\N");

  static NumberHeader find(SampleTable table, ReadOptions options, Set<String> notes) {
    if (table.rows().isEmpty() || Boolean.FALSE.equals(options.header())) {
      return NONE;
    }
    int found = HeaderRow.find(table, row -> isHeader(table, row, options));
    if (found < 0 && options.header() == null) {
      return NONE;
    }
    int row = Math.max(0, found);
    notes.add(HeaderRow.note(table, row));
    if (!isWords(table, row + 1)) {
      return new NumberHeader(row, row);
    }
    notes.add(
        "Took the row below it, %s, for units."
            .formatted(quoted(String.join(", ", table.rows().get(row + 1).cells()))));
    return new NumberHeader(row, row + 1);
  }

  boolean isPresent() {
    return names >= 0;
  }

  /** Words are a header above a row of data, or alone, as in a part without rows. */
  private static boolean isHeader(SampleTable table, int row, ReadOptions options) {
    List<String> cells = table.rows().get(row).cells();
    boolean asked =
        options.columns().stream()
            .filter(TableColumns::isHeaderName)
            .anyMatch(name -> TableColumns.indexOf(name, cells) >= 0);
    boolean hasUnits =
        isWords(table, row + 1)
            && table.rows().get(row + 1).cells().size() == cells.size()
            && table.rows().get(row).filled() > 1;
    int below = row + (hasUnits ? 2 : 1);
    boolean aboveData =
        row + 1 == table.rows().size()
            || (below < table.rows().size()
                && table.rows().get(below).filled() > 0
                && !isWords(table, below));
    boolean pandas =
        cells.size() > 1
            && cells.get(0).isEmpty()
            && IntStream.range(1, cells.size())
                .allMatch(i -> cells.get(i).equals(Integer.toString(i - 1)));
    boolean labelled = row == 0 && ColumnNames.VERTEX.in(cells) == 0 && cells.size() > 1;
    boolean belowData =
        table.rows().stream()
            .limit(row)
            .anyMatch(
                above ->
                    SampleTable.isNumber(above.get(0))
                        || (table.dialect() != Dialect.BLANKS
                            && above.cells().size() == cells.size()
                            && above.cells().stream().anyMatch(SampleTable::isNumber)));
    return !belowData && (asked || pandas || labelled || (isWords(table, row) && aboveData));
  }

  /** A row of NaN or of missing values is not words, but faulty data. */
  private static boolean isWords(SampleTable table, int row) {
    List<String> cells = row < table.rows().size() ? table.rows().get(row).cells() : List.of();
    return cells.stream().noneMatch(SampleTable::isNumber)
        && !cells.stream().allMatch(cell -> NO_NUMBER.matcher(cell).matches());
  }
}
