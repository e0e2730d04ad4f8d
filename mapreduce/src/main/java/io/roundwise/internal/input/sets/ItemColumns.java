package io.roundwise.internal.input.sets;

import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Columns;
import io.roundwise.internal.input.survey.Lists;
import io.roundwise.internal.input.survey.SampleRow;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.Dialect;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table that hold a set's items.
 *
 * @param list what parts the items, if they share a cell
 * @param isOpenEnded whether all further fields of a longer row are items too
 */
record ItemColumns(Columns columns, @Nullable Dialect list, boolean isOpenEnded) {
  /** Fewer rows than this may have a pattern by chance. */
  private static final int ENOUGH_ROWS = 4;

  private static final int CONVINCING_ROWS = 8;

  static ItemColumns of(Table table) {
    List<String> asked = table.options().columns();
    if (table.options().verbatim() && asked.isEmpty()) {
      return new ItemColumns(table.columns(), null, /* isOpenEnded= */ true);
    }
    Columns columns =
        asked.isEmpty() ? table.data().skip(leadingColumns(table)) : table.asked().columns();
    Columns lists = columns.where(column -> column.mayHoldLists() || seemsToList(table, column));
    boolean oneList = lists.size() == 1 && table.body().isRegular();
    Columns items = oneList && asked.isEmpty() ? lists : columns;
    Optional<Dialect> list =
        items
            .only()
            .filter(any -> !table.options().verbatim())
            .flatMap(column -> listSeparator(table, column));
    if (list.isPresent() && !items.get(0).mayHoldLists()) {
      table.mention("--verbatim", "Took each cell of the column %s for a list of items", items);
    }
    boolean openEnded =
        asked.isEmpty()
            ? !oneList || table.width() == 1
            : asked.get(asked.size() - 1).matches("\\d+-");
    return new ItemColumns(items, list.orElse(null), openEnded);
  }

  private static boolean seemsToList(Table table, Column column) {
    boolean isPiped = table.hasNames() && column.share(cell -> cell.contains("|")) > 0.25;
    return (isPiped || column.name().isItems()) && Lists.likely(column.present()).isPresent();
  }

  /** A set's only cell is a list if anything could part it, and even blanks do after an id. */
  private static Optional<Dialect> listSeparator(Table table, Column column) {
    List<String> cells = column.present();
    return column
        .listSeparator()
        .or(() -> table.width() > 1 ? Lists.likelyOrBlanks(cells) : Lists.likely(cells));
  }

  /** Tells whether a column is named as the sets' ids. A data frame calls its first item 0. */
  static boolean isNamedAsId(Table table, Column first) {
    return table.hasNames()
        && (first.name().isKey() || first.name().isRowNumber())
        && !first.title().equals("0");
  }

  /** Returns how many columns stand before the items. */
  private static int leadingColumns(Table table) {
    Column first = table.column(0);
    Column second = table.column(1);
    int rows = first.cells().size();
    boolean areEnough = rows >= ENOUGH_ROWS - 1;
    Predicate<SampleRow> startsWithSize = row -> row.get(0).equals("" + (row.filled().size() - 1));
    boolean holdsSizes = !first.isConstant() && table.body().all(startsWithSize);
    boolean isApart = !table.columns().skip(1).any(first::meets);
    boolean mayNumber =
        first.numbersRows(ENOUGH_ROWS)
            && !second.isEvenlySpaced()
            && (rows >= CONVINCING_ROWS || (isApart && second.all(Cell::isWhole)));
    return table
        .<Integer>guess("first column")
        .when("GMT has a name and a note", table.specimen().file().baseName().endsWith(".gmt"), 2)
        .when(
            "no id could stand there", table.width() < 2 || first.isIndex() || table.isResult(), 0)
        .when("it is called an id", isNamedAsId(table, first), first.isDistinct() ? 1 : 0)
        .when("an option says how the rows are read", !table.isOpenToGuesses(), 0)
        .when("it is a label", !table.syntax().label().isEmpty(), 1)
        .when("the second is called items", second.name().isItems() && !first.name().isItems(), 1)
        .when("it counts the items", areEnough && holdsSizes, 1)
        .when(
            "it holds codes unlike the items", areEnough && isApart && holdsCodes(first, second), 1)
        .refuse(
            "it counts the rows",
            mayNumber,
            "the first column may number the sets; give --columns 2- if it does, or --columns 1- if it holds items")
        .otherwise("nothing sets it apart from the items", 0);
  }

  private static boolean holdsCodes(Column first, Column items) {
    String code = first.cells().get(0);
    Predicate<String> isLikeIt =
        cell -> cell.replaceAll("\\d+", "#").equals(code.replaceAll("\\d+", "#"));
    return first.isDistinct()
        && code.matches(".*\\d.*")
        && first.all(isLikeIt)
        && !items.any(isLikeIt);
  }
}
