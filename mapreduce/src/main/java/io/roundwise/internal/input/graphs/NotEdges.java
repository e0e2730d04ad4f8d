package io.roundwise.internal.input.graphs;

import static io.roundwise.internal.phrases.Phrases.quoted;

import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.SampleRow;
import io.roundwise.internal.input.survey.Sides;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.Brackets;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.Dialect;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Refuses tables whose rows would pass for edges, but are something else. */
final class NotEdges {
  /** No edge list has this many columns of numbers. */
  private static final int MATRIX_COLUMNS = 50;

  private static final Set<String> SIDE_NAMES =
      Set.of("source", "src", "from", "target", "dst", "dest", "to");

  private NotEdges() {}

  static void refuse(Table table) {
    List<SampleRow> rows = table.body().rows();
    if (rows.isEmpty()
        || !table.options().columns().isEmpty()
        || table.specimen().file().isResult()) {
      return;
    } else if (isMatrix(table)) {
      throw table.fault("this looks like a dense matrix; if it is a list of edges, give --columns");
    }
    SampleRow first = rows.get(0);
    boolean pairs =
        first.cells().stream()
            .allMatch(cell -> Brackets.enclose(cell) || cell.matches("\\d+[-,:]\\d+"));
    if (rows.size() == 1
        && table.isComplete()
        && !table.hasNames()
        && (pairs ? first.width() > 2 : first.width() > 5 && table.specimen().isOpenToGuesses())) {
      throw table.fault("all edges seem to be on one line; put each on its own, or give --columns");
    }
    refuseRows(table, rows);
    CompositeCells.refuse(table);
    for (Column column : table.columns()) {
      if (!table.hasNames()
          && SIDE_NAMES.containsAll(column.name().parts())
          && !column.title().isEmpty()) {
        throw table.fault(
            "the directory's %s may be one end, but the file has no header; name both with --columns"
                .formatted(column.shown()));
      }
    }
  }

  private static void refuseRows(Table table, List<SampleRow> rows) {
    int widest = table.body().widest();
    if (rows.size() > 1
        && table.columns().size() == 1
        && (table.options().skipsMissing()
            || table.body().share(row -> row.get(0).contains("::")) == 1)) {
      throw table.fault("no row has two fields; put commas, tabs or spaces between the ends");
    } else if (!table.specimen().isOpenToGuesses()) {
      return;
    } else if (table.specimen().file().baseName().endsWith(".tgf")) {
      throw table.fault("TGF lists vertices with their labels first; save the lines below its #");
    } else if (rows.size() == 2
        && widest > 4
        && table.isComplete()
        && !table.hasNames()
        && table.body().share(row -> row.startsWithIntegers(widest)) == 1) {
      throw table.fault(
          "the two rows may hold all first ends and all second ends; put each edge on its own line, or give --columns");
    }
    int room = table.hasNames() ? table.names().size() : 3;
    for (SampleRow row : rows) {
      boolean cutAtSpaces =
          table.syntax().dialect() == Dialect.BLANKS
              && row.width() > room
              && Cell.isWord(row.get(0))
              && (table.hasNames()
                  ? !table.body().isRegular()
                      && (Cell.isWord(row.get(row.width() - 1)) || Cell.isWord(row.get(2)))
                  : row.get(row.width() - 1).startsWith("{") && Cell.isWord(row.get(2)));
      if (cutAtSpaces) {
        throw table.fault(
            row.line().number(),
            "the row has more words than columns, so its names may hold spaces; part them by tabs or commas, or give --columns");
      }
    }
    refuseAttributes(table);
  }

  static void refuseAttributes(Table table) {
    for (SampleRow row : table.body().rows()) {
      if (row.get(1).matches("\\{\\s*(['\"]\\w+['\"]:.*)?}")) {
        throw table.fault(
            row.line().number(),
            "attributes stand where a vertex should, as in a list with a line for each neighbour; save an edge list");
      }
    }
  }

  static void refuseEnds(Table table, Column first, Column second) {
    for (Column end : List.of(first, second)) {
      if (end.is(Column.Kind.EMPTY)
          && end.cells().size() > 1
          && !end.title().isEmpty()
          && table.isComplete()
          && !table.options().skipsMissing()
          && end.cells().stream().allMatch(Cell::isAbsent)) {
        throw table.fault(
            "the column %s is empty, so no edge has both its ends; name others with --columns"
                .formatted(end.shown()));
      }
    }
    String one = key(first);
    String other = key(second);
    if (table.specimen().isOpenToGuesses()
        && !one.isEmpty()
        && !other.isEmpty()
        && !one.equals(other)) {
      throw table.fault(
          "each cell starts with its field's name, as in %s; save a table, or give --verbatim"
              .formatted(quoted(first.present().get(0))));
    }
  }

  /** Returns the src of a column of cells such as src=7, or nothing. */
  private static String key(Column column) {
    List<String> keys =
        column.present().stream()
            .map(cell -> cell.replaceFirst("(?s)^(\\w+\\s*=|['\"]\\w+['\"]\\s*:)?.*", "$1"))
            .distinct()
            .toList();
    return column.is(Column.Kind.TEXT) && keys.size() == 1 ? keys.get(0) : "";
  }

  private static boolean isMatrix(Table table) {
    List<SampleRow> rows = table.body().rows();
    int width = rows.get(0).width();
    // Its labels come back in the first column, so their row may have been taken for data.
    if (width > 3
        && rows.size() > 2
        && rows.get(0).hasWord()
        && IntStream.range(1, Math.min(width, rows.size()))
            .allMatch(
                i ->
                    rows.get(0).get(i).equals(rows.get(i).get(0))
                        && !Cell.isWord(rows.get(i).get(1)))) {
      return true;
    }
    boolean labelled =
        (table.hasNames() && table.names().get(0).isEmpty())
            || (table.hasNames()
                && table.column(0).cells().equals(table.names().subList(1, table.names().size())));
    int labels = labelled ? 1 : 0;
    boolean numeric =
        table.body().isRegular()
            && rows.stream()
                .allMatch(row -> row.cells().stream().skip(labels).noneMatch(Cell::isWord));
    boolean square = table.isComplete() && rows.size() == width - labels && rows.size() >= 3;
    boolean zeroDiagonal =
        square
            && IntStream.range(0, rows.size())
                .allMatch(i -> rows.get(i).get(i + labels).matches("|-|0(\\.0*)?(e\\+0+)?"));
    boolean named = !Sides.among(table.names()).isEmpty();
    boolean binary =
        width - labels > 3
            && rows.stream()
                .allMatch(
                    row ->
                        row.cells().stream()
                            .skip(labels)
                            .allMatch(cell -> cell.matches("[01](\\.0*)?")));
    return numeric
        && (binary
            || (!named
                && (width >= MATRIX_COLUMNS || zeroDiagonal || (square && rows.size() >= 6))));
  }
}
