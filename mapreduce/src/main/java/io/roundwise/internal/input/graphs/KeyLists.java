package io.roundwise.internal.input.graphs;

import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Lists;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.Brackets;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.Dialect;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Tells a cell with several keys from one key that has blanks or commas, as an address has. */
final class KeyLists {
  private static final Set<String> PLURALS = Name.words("buckets bands hashes keys blocks");
  private static final Pattern OPENING =
      Pattern.compile("(?s)((array|list|List|Vector|WrappedArray|ArraySeq)?[(\\[].*|\\{[^:]*)");
  private static final Pattern BETWEEN_BLANKS =
      Pattern.compile("(?s)(\\s*+(?=\\S*\\d)\\S++)*+\\s*|\\s*['\"].*");

  private KeyLists() {}

  /** Returns what parts a column's cells that have no brackets, if those are lists. */
  static Optional<Dialect> inColumn(Column column) {
    if (column.is(Column.Kind.LIST)) {
      return column.listSeparator();
    }
    List<String> bare =
        column.present().stream().filter(cell -> inBrackets(cell).isEmpty()).toList();
    Predicate<Dialect> isSure =
        mark -> mark == Dialect.HIVE_ITEMS || (column.mayHoldLists() && areIntegers(bare, mark));
    return isPlural(column) ? Lists.likelyOrBlanks(bare) : Lists.likely(bare).filter(isSure);
  }

  /** Tells whether a column that is to hold ids holds lists of them. */
  static boolean listsIds(Table table, Column column) {
    return column.is(Column.Kind.LIST) || (column.holdsLists() && !table.options().verbatim());
  }

  static boolean isPlural(Column column) {
    return column.name().has(PLURALS);
  }

  /** Returns what parts a cell without brackets, in a column whose sample has shown no mark. */
  static Optional<Dialect> inCell(String cell, boolean isPlural) {
    List<String> cells = List.of(cell);
    return isPlural
        ? Lists.likelyOrBlanks(cells)
        : Lists.likely(cells).filter(mark -> areIntegers(cells, mark));
  }

  static boolean mayBeInBrackets(byte last) {
    return last == ']' || last == ')' || last == '}';
  }

  /** Returns what parts the keys, if the cell is a list in brackets. */
  static Optional<Dialect> inBrackets(String cell) {
    if (!OPENING.matcher(cell).matches() || !Brackets.enclose(cell)) {
      return Optional.empty();
    }
    String inside = Brackets.inside(cell);
    return Optional.of(
        Lists.likely(List.of(inside))
            .orElse(BETWEEN_BLANKS.matcher(inside).matches() ? Dialect.BLANKS : Dialect.COMMAS));
  }

  /** Tells whether all sampled keys of a column are integers. */
  static boolean holdIntegers(Column column) {
    Optional<Dialect> usual = inColumn(column);
    return column.all(
        cell ->
            inBrackets(cell)
                .or(() -> usual)
                .map(mark -> Lists.items(cell, mark))
                .orElse(List.of(cell))
                .stream()
                .allMatch(key -> Cell.isMissing(key) || Cell.isWhole(key)));
  }

  private static boolean areIntegers(List<String> cells, Dialect mark) {
    return cells.stream().flatMap(cell -> Lists.items(cell, mark).stream()).allMatch(Cell::isWhole);
  }
}
