package io.roundwise.internal.input.numbers;

import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Column.Kind;
import io.roundwise.internal.input.survey.Columns;
import io.roundwise.internal.input.survey.Guess;
import io.roundwise.internal.input.survey.Lists;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.Cell;
import java.util.function.Predicate;

/** Picks the columns that are a point's coordinates. */
record PointColumns(Table table) {
  /** Fewer rows than this may count up by chance. */
  private static final int ENOUGH_ROWS = 5;

  static NumberTable of(Table table, String format) {
    return NumberTable.ofPoints(table, format, new PointColumns(table).find());
  }

  static NumberTable single(Table table) {
    Columns columns =
        table.width() == 1 && !table.hasAsked() ? table.columns() : new PointColumns(table).find();
    if (columns.size() > 1 || columns.any(column -> NumberTable.Pick.of(column).length() > 1)) {
      throw table.fault(
          "a line must hold one number; %s",
          table.isAnswer()
              ? "give --ranks if the second is its rank"
              : "if it is a table, pick one column with --columns");
    }
    return NumberTable.of(table, "a list of numbers", columns, place -> "number");
  }

  /** Takes the first columns, of which there must be {@code least}, and one more if there is. */
  static NumberTable first(Table table, int least) {
    if (table.width() < least && !table.isEmpty()) {
      throw table.fault("a line of the answer needs %s numbers", least);
    }
    Columns columns = table.columns().limit(Math.min(table.width(), least + 1));
    return NumberTable.of(table, "an answer", columns, place -> "number");
  }

  private Columns find() {
    Guess<Columns> guess = table.guess("numbers");
    if (table.hasAsked()) {
      return guess.otherwise("--columns names them", table.asked().columns());
    }
    Columns lists = table.data().where(PointColumns::holdsListsOfNumbers);
    Columns numeric = lists.isEmpty() ? table.where(Column::holdsNumbers) : lists;
    Columns measured = numeric.without(this::isId);
    // Where a typed table has numbers, a string of digits is a code.
    Columns chosen = measured.all(Column::isString) ? measured : measured.without(Column::isString);
    Columns found =
        guess
            .refuse(
                "several columns list some",
                lists.size() > 1,
                "the columns %s each hold lists; name those of the points with --columns%s",
                lists,
                table.specimen().isTyped() ? "" : ", or save a sparse vector as Parquet")
            .refuse(
                "there are none", numeric.isEmpty() && !table.isEmpty(), "no column holds numbers")
            .refuse(
                "all are ids",
                measured.isEmpty() && table.width() > 1 && !table.isEmpty(),
                "only ids are numbers here; if they are meant, name them with --columns")
            .when("one column lists them", !lists.isEmpty(), lists)
            .when("there are no others", measured.isEmpty(), numeric)
            .otherwise("every column of them that is no id", chosen);
    if (!table.hasNames() && chosen.size() > 1 && mayBeIds(chosen)) {
      table.mention("--columns", "Took the first column for a coordinate, though it may hold ids");
    }
    return found;
  }

  /** Tells whether a column only identifies its row. */
  boolean isId(Column column) {
    if (table.hasNames()) {
      return column.isIndex()
          || column.name().isKey()
          || (column.name().isRowNumber() && column.title().startsWith("__"))
          || (column.isNamedRowNumber()
              && table.pairs().stream().noneMatch(sides -> sides.first() == column.index())
              && (column.index() == 0 || column.hasTitle())
              && !column.is(Kind.REAL));
    }
    // On a line or a grid, a coordinate counts up too, but then the others are as regular.
    Predicate<Column> isIrregular =
        other -> other.holdsNumbers() && !other.isConstant() && !other.isEvenlySpaced();
    return column.index() == 0
        && table.isData()
        && !table.isResult()
        && column.numbersRows(ENOUGH_ROWS)
        && table.columns().skip(1).where(isIrregular).size() > 1;
  }

  private static boolean mayBeIds(Columns columns) {
    Column first = columns.get(0);
    return first.index() == 0
        && first.cells().size() >= ENOUGH_ROWS
        && first.is(Kind.INTEGER)
        && first.isDistinct()
        && columns.get(1).is(Kind.REAL);
  }

  private static boolean holdsListsOfNumbers(Column column) {
    return column
        .listSeparator()
        .filter(mark -> !column.present().isEmpty())
        .filter(mark -> Lists.items(column.present().get(0), mark).stream().noneMatch(Cell::isWord))
        .isPresent();
  }
}
