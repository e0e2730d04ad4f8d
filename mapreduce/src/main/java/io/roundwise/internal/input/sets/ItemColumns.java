package io.roundwise.internal.input.sets;

import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Lists;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.Dialect;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table that hold a set's items.
 *
 * @param list what parts the items, if they share a cell
 * @param isOpenEnded whether all further fields of a longer row are items too
 */
record ItemColumns(List<Column> columns, @Nullable Dialect list, boolean isOpenEnded) {
  /** Fewer rows than this may have a pattern by chance. */
  private static final int ENOUGH_ROWS = 4;

  private static final int CONVINCING_ROWS = 8;

  static ItemColumns of(Table table) {
    List<String> asked = table.options().columns();
    if (table.options().verbatim() && asked.isEmpty()) {
      return new ItemColumns(table.columns(), null, /* isOpenEnded= */ true);
    }
    List<Column> columns =
        asked.isEmpty()
            ? table.data().stream().skip(leadingColumns(table)).toList()
            : table.asked();
    List<Column> lists =
        columns.stream()
            .filter(
                column ->
                    column.listSeparator().isPresent()
                        || ((column.name().isItems() || isPiped(table, column))
                            && table.body().isRegular()
                            && Lists.likely(column.present()).isPresent()))
            .toList();
    boolean oneList = lists.size() == 1 && table.body().isRegular();
    List<Column> items = oneList && asked.isEmpty() ? lists : columns;
    Optional<Dialect> list =
        items.size() == 1 && !table.options().verbatim()
            ? listSeparator(table, items.get(0))
            : Optional.empty();
    if (list.isPresent() && items.get(0).listSeparator().isEmpty()) {
      table
          .reading()
          .guess(
              "Took each cell of the column %s for a list of items".formatted(items.get(0).shown()),
              "--verbatim");
    }
    boolean openEnded =
        asked.isEmpty()
            ? !oneList || table.width() == 1
            : asked.get(asked.size() - 1).matches("\\d+-");
    return new ItemColumns(items, list.orElse(null), openEnded);
  }

  private static boolean isPiped(Table table, Column column) {
    return table.hasNames()
        && 4 * column.present().stream().filter(cell -> cell.contains("|")).count()
            > column.present().size();
  }

  /** A set's only cell is a list if anything could part it, and even blanks do after an id. */
  private static Optional<Dialect> listSeparator(Table table, Column column) {
    boolean spaced =
        table.width() > 1 && column.present().stream().anyMatch(cell -> cell.contains(" "));
    return column
        .listSeparator()
        .or(() -> Lists.likely(column.present()))
        .or(() -> Optional.of(Dialect.BLANKS).filter(blanks -> spaced));
  }

  /** GMT, the format of gene sets, starts each with a name and a description. */
  private static int leadingColumns(Table table) {
    return table.specimen().file().baseName().endsWith(".gmt")
        ? 2
        : startsWithNoItem(table) ? 1 : 0;
  }

  /** Tells whether the first column is each set's id, or its size. */
  private static boolean startsWithNoItem(Table table) {
    Column first = table.column(0);
    if (table.width() < 2 || first.isIndex() || table.specimen().file().isResult()) {
      return false;
    } else if (table.hasNames()
        && (first.name().isKey() || first.name().isRowNumber())
        && !first.title().equals("0")) {
      return first.isDistinct();
    } else if (!table.specimen().isOpenToGuesses()) {
      return false;
    } else if (!table.syntax().label().isEmpty()
        || (table.hasNames() && table.column(1).name().isItems() && !first.name().isItems())) {
      return true;
    }
    int rows = first.cells().size();
    if (rows >= ENOUGH_ROWS - 1
        && !first.isConstant()
        && table.body().share(row -> row.get(0).equals(Integer.toString(row.filled().size() - 1)))
            == 1) {
      return true;
    }
    boolean unshared =
        table.columns().stream().skip(1).allMatch(column -> column.shared(first) == 0);
    boolean coded =
        first.present().stream().map(cell -> cell.replaceAll("\\d+", "#")).distinct().count() == 1
            && first.present().get(0).matches(".*\\d.*");
    boolean unlikeItems =
        table.column(1).present().stream()
            .noneMatch(
                cell ->
                    cell.replaceAll("\\d+", "#")
                        .equals(first.cells().get(0).replaceAll("\\d+", "#")));
    if (rows >= ENOUGH_ROWS - 1 && first.isDistinct() && unshared && coded && unlikeItems) {
      return true;
    } else if (first.numbersRows(ENOUGH_ROWS)
        && !table.column(1).isEvenlySpaced()
        && (rows >= CONVINCING_ROWS
            || (unshared && table.column(1).present().stream().allMatch(Cell::isWhole)))) {
      throw table.fault(
          "the first column may number the sets; give --columns 2- if it does, or --columns 1- if it holds items");
    }
    return false;
  }
}
