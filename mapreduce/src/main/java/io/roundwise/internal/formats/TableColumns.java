package io.roundwise.internal.formats;

import static io.roundwise.internal.text.Phrases.quoted;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import io.roundwise.internal.text.Dialect;
import io.roundwise.internal.text.InputFile;
import io.roundwise.internal.text.Sample;
import io.roundwise.internal.text.SampleTable;
import io.roundwise.internal.text.SampleTable.Cells;
import io.roundwise.mpc.InputException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Picks a table's columns for the ends and the weight.
 *
 * @param header empty if the table has none
 */
record TableColumns(
    Sample sample, ReadOptions options, List<String> header, List<Cells> body, Dialect dialect) {
  private static final String NONE = "none";

  /** No edge list has this many columns of numbers. */
  private static final int MATRIX_COLUMNS = 50;

  static boolean isHeaderName(String column) {
    return !column.matches("\\d+") && !column.equals(NONE);
  }

  static int indexOf(String name, List<String> header) {
    return Iterables.indexOf(header, each -> Ascii.equalsIgnoreCase(each, name.strip()));
  }

  /** Returns the two ends' columns. In a list of vertices they are the same one. */
  int[] ends(Set<String> notes) {
    InputFile.Role role = sample.text().file().role();
    if (role.isOneColumn()) {
      int column = Math.max(0, ColumnNames.VERTEX.in(header));
      return new int[] {column, column};
    }
    if (!options.columns().isEmpty()) {
      return new int[] {find(options.columns().get(0)), find(options.columns().get(1))};
    }
    if (ColumnNames.SOURCE.in(header) >= 0 && ColumnNames.TARGET.in(header) >= 0) {
      return new int[] {ColumnNames.SOURCE.in(header), ColumnNames.TARGET.in(header)};
    }
    if (role == InputFile.Role.ANSWER
        && ColumnNames.VERTEX.in(header) >= 0
        && ColumnNames.LABEL.in(header) >= 0) {
      return new int[] {ColumnNames.VERTEX.in(header), ColumnNames.LABEL.in(header)};
    }
    if (!sample.text().file().isResult() && isMatrix()) {
      throw sample.fault(
          body.get(0).line(),
          "this looks like a dense matrix; if it is a list of edges, give --columns");
    }
    int first = header.size() > 2 && ColumnNames.ROW_NUMBER.in(header) == 0 ? 1 : 0;
    if (header.size() > 2) {
      notes.add(
          "Took the columns %s and %s for the ends; --columns overrides that."
              .formatted(quoted(header.get(first)), quoted(header.get(first + 1))));
    }
    return new int[] {first, first + 1};
  }

  /** Returns the weights' column, or -1. */
  int weight(int[] ends, boolean needed, Set<String> notes) {
    if (sample.text().file().role().isOneColumn() || NONE.equals(options.weightColumn())) {
      return -1;
    }
    if (options.weightColumn() != null) {
      return find(options.weightColumn());
    }
    if (ColumnNames.WEIGHT.in(header) >= 0) {
      return ColumnNames.WEIGHT.in(header);
    }
    int label = ColumnNames.LABEL.in(header);
    if (sample.text().file().role().isAnswer() && label >= 0 && label != ends[1]) {
      return label; // An edge's colour.
    }
    int next = options.columns().isEmpty() ? Math.max(ends[0], ends[1]) + 1 : -1;
    if (header.isEmpty()) {
      return next >= 0 && !needed && isLabel(next, notes) ? -1 : next;
    }
    boolean endsAreNamed = ColumnNames.SOURCE.in(header) >= 0 && ColumnNames.TARGET.in(header) >= 0;
    int likely = ColumnNames.LIKE_WEIGHT.in(header);
    int column =
        likely >= 0
            ? likely
            : !endsAreNamed && next >= 0 && next < header.size() && !isText(next) ? next : -1;
    if (!needed || column == ends[0] || column == ends[1]) {
      return -1;
    }
    notes.add(
        (column < 0
                ? "No column is called weight, so each edge weighs 1"
                : "Took the column " + quoted(header.get(column)) + " for the weight")
            + "; --weight-column overrides that.");
    return column;
  }

  /** A third column of text can be passed over, unless it may be the rest of a name with spaces. */
  private boolean isLabel(int column, Set<String> notes) {
    boolean regular =
        dialect != Dialect.BLANKS || body.stream().allMatch(row -> row.cells().size() > column);
    if (isText(column) && regular) {
      notes.add("Passed over column %s, which is text.".formatted(column + 1));
    }
    return isText(column) && regular;
  }

  private boolean isText(int column) {
    return body.stream().anyMatch(row -> !row.get(column).isEmpty())
        && body.stream().noneMatch(row -> SampleTable.isNumber(row.get(column)));
  }

  private boolean isMatrix() {
    int rows = body.size();
    int width = rows == 0 ? 0 : body.get(0).cells().size();
    int labels = !header.isEmpty() && header.get(0).isEmpty() ? 1 : 0;
    boolean numeric =
        body.stream()
            .allMatch(
                row ->
                    row.cells().size() == width
                        && row.cells().stream().skip(labels).allMatch(SampleTable::isNumber));
    boolean square = sample.complete() && rows == width - labels && rows >= 3;
    boolean zeroDiagonal =
        square
            && IntStream.range(0, rows)
                .allMatch(i -> body.get(i).get(i + labels).matches("0(\\.0*)?(e\\+0+)?"));
    return numeric && (width >= MATRIX_COLUMNS || zeroDiagonal || (square && rows >= 6));
  }

  int find(String column) {
    Integer number = Ints.tryParse(column.strip());
    int index = number == null ? indexOf(column, header) : number - 1;
    int width =
        header.isEmpty()
            ? body.stream().mapToInt(row -> row.cells().size()).max().orElse(Integer.MAX_VALUE)
            : header.size();
    // An empty file, such as a part without rows, lacks every column and needs none.
    if ((index < 0 || index >= width) && !(header.isEmpty() && body.isEmpty())) {
      throw InputException.at(
          sample.text().file().name(),
          1,
          "there is no column "
              + quoted(column)
              + (header.isEmpty() ? "" : " among " + quoted(String.join(", ", header))));
    }
    return Math.max(0, index);
  }
}
