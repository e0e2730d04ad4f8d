package io.roundwise.internal.input.numbers;

import static io.roundwise.internal.phrases.Phrases.listed;

import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Lists;
import io.roundwise.internal.input.survey.Sides;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.InputFile;
import java.util.List;
import java.util.stream.IntStream;

/** Picks the columns that are a point's coordinates. */
final class PointColumns {
  /** Fewer rows than this may count up by chance. */
  private static final int ENOUGH_ROWS = 5;

  private PointColumns() {}

  static NumberTable of(Table table, String format) {
    return NumberTable.of(table, format, coordinates(table), place -> "coordinate");
  }

  static NumberTable single(Table table) {
    List<Column> columns =
        table.width() == 1 && table.options().columns().isEmpty()
            ? table.columns()
            : coordinates(table);
    if (columns.size() > 1
        || columns.stream().anyMatch(column -> NumberTable.Pick.of(column).length() > 1)) {
      throw table.fault(
          "a line must hold one number; "
              + (table.specimen().file().role().isAnswer()
                  ? "give --ranks if the second is its rank"
                  : "if it is a table, pick one column with --columns"));
    }
    return NumberTable.of(table, "a list of numbers", columns, place -> "number");
  }

  /** Takes the first columns, of which there must be {@code least}, and one more if there is. */
  static NumberTable first(Table table, int least) {
    if (table.width() < least && !table.isEmpty()) {
      throw table.fault("a line of the answer needs %s numbers".formatted(least));
    }
    List<Column> columns =
        IntStream.range(0, Math.min(table.width(), least + 1)).mapToObj(table::column).toList();
    return NumberTable.of(table, "an answer", columns, place -> "number");
  }

  /** Tells whether a column only identifies its row. */
  static boolean isId(Table table, Column column) {
    if (table.hasNames()) {
      return column.isIndex()
          || column.name().isKey()
          || (column.name().isRowNumber() && column.title().startsWith("__"))
          || (column.isNamedRowNumber()
              && Sides.among(table.names()).stream()
                  .noneMatch(sides -> sides.first() == column.index())
              && (column.index() == 0 || !column.title().isEmpty())
              && !column.is(Column.Kind.REAL));
    }
    // On a line or a grid, a coordinate counts up too, but then the others are as regular.
    List<Column> rest = table.columns().stream().skip(1).filter(Column::holdsNumbers).toList();
    return column.index() == 0
        && table.specimen().file().role() == InputFile.Role.DATA
        && !table.specimen().file().isResult()
        && column.numbersRows(ENOUGH_ROWS)
        && rest.size() > 1
        && rest.stream().filter(other -> !other.isConstant() && !other.isEvenlySpaced()).count()
            > 1;
  }

  private static List<Column> coordinates(Table table) {
    if (!table.options().columns().isEmpty()) {
      return table.asked();
    }
    List<Column> lists = table.data().stream().filter(PointColumns::holdsListsOfNumbers).toList();
    if (lists.size() > 1) {
      throw table.fault(
          "the columns %s each hold lists; name those of the points with --columns%s"
              .formatted(
                  listed(lists.stream().map(Column::shown).toList()),
                  table.specimen().isTyped() ? "" : ", or save a sparse vector as Parquet"));
    }
    List<Column> numeric =
        lists.isEmpty() ? table.columns().stream().filter(Column::holdsNumbers).toList() : lists;
    if (numeric.isEmpty() && !table.isEmpty()) {
      throw table.fault("no column holds numbers");
    }
    List<Column> measured = numeric.stream().filter(column -> !isId(table, column)).toList();
    if (measured.isEmpty() && table.width() > 1 && !table.isEmpty()) {
      throw table.fault("only ids are numbers here; if they are meant, name them with --columns");
    }
    if (!measured.stream().allMatch(Column::isString)) {
      // Where a typed table has numbers, a string of digits is a code.
      measured = measured.stream().filter(column -> !column.isString()).toList();
    }
    if (!table.hasNames() && measured.size() > 1 && mayBeIds(measured)) {
      table
          .reading()
          .guess("Took the first column for a coordinate, though it may hold ids", "--columns");
    }
    return measured.isEmpty() ? numeric : measured;
  }

  private static boolean mayBeIds(List<Column> columns) {
    Column first = columns.get(0);
    return first.index() == 0
        && first.cells().size() >= ENOUGH_ROWS
        && first.is(Column.Kind.INTEGER)
        && first.isDistinct()
        && columns.get(1).is(Column.Kind.REAL);
  }

  private static boolean holdsListsOfNumbers(Column column) {
    return column
        .listSeparator()
        .filter(mark -> !column.present().isEmpty())
        .filter(mark -> Lists.items(column.present().get(0), mark).stream().noneMatch(Cell::isWord))
        .isPresent();
  }
}
