package io.roundwise.internal.input.survey;

import com.google.common.collect.ImmutableList;
import io.roundwise.internal.input.text.Brackets;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.Dialect;
import io.roundwise.internal.input.text.Syntax;
import java.util.List;
import java.util.Optional;

/** Recognises cells that are lists, and finds what parts their items. */
public final class Lists {
  private static final ImmutableList<Dialect> SEPARATORS =
      ImmutableList.of(Dialect.HIVE_ITEMS, Dialect.SEMICOLONS, Dialect.PIPES, Dialect.COMMAS);

  private Lists() {}

  /** Accepts lists in brackets, Hive's arrays, and lists of numbers. */
  static Optional<Dialect> surely(List<String> cells) {
    Dialect separator = likely(cells).orElse(Dialect.BLANKS);
    if (cells.stream().allMatch(Cell::isAmount)
        || (cells.stream().allMatch(Cell::isNumber)
            && cells.stream().noneMatch(Lists::isNoDecimal))) {
      return Optional.empty();
    }
    List<List<String>> lists = cells.stream().map(cell -> items(cell, separator)).toList();
    boolean several = lists.stream().anyMatch(items -> items.size() > 1);
    boolean numbers = lists.stream().flatMap(List::stream).noneMatch(Cell::isWord);
    boolean sure =
        cells.stream().allMatch(Brackets::enclose)
            ? several || numbers
            : separator == Dialect.HIVE_ITEMS || (several && numbers);
    return sure ? Optional.of(separator) : Optional.empty();
  }

  /** Returns the mark that would part the cells, if they were lists. */
  public static Optional<Dialect> likely(List<String> cells) {
    return SEPARATORS.stream()
        .filter(mark -> cells.stream().anyMatch(cell -> cell.indexOf(mark.separator()) >= 0))
        .findFirst();
  }

  /** Like {@link #likely}, where blanks may part them too. */
  public static Optional<Dialect> likelyOrBlanks(List<String> cells) {
    boolean spaced = cells.stream().anyMatch(cell -> cell.contains(" "));
    return likely(cells).or(() -> spaced ? Optional.of(Dialect.BLANKS) : Optional.empty());
  }

  /** Returns the items of a cell. Gaps among them are kept. */
  public static List<String> items(String cell, Dialect separator) {
    List<String> items = Grid.cut(cell, Syntax.plain(separator).ofList(separator));
    return items.equals(List.of("")) ? List.of() : items;
  }

  /** Tells 1,2,3 from 1,2 and from 1,234,567. */
  private static boolean isNoDecimal(String number) {
    return number.matches(".*,.*,.*|.*\\..*,.*\\..*")
        && !number.matches("[-+]?\\d{1,3}(,\\d{3})+(\\.\\d+)?");
  }
}
