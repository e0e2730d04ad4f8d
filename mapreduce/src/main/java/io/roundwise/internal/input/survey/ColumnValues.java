package io.roundwise.internal.input.survey;

import static java.util.stream.Collectors.toSet;

import com.google.common.base.Suppliers;
import com.google.common.collect.Sets;
import io.roundwise.internal.input.survey.Column.Kind;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.Dialect;
import io.roundwise.internal.input.text.Numbers;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a column's sampled cells show. Each costly fact is computed once. */
public class ColumnValues {
  private static final Pattern TRUTH = Pattern.compile("(?i)true|false");
  private static final Pattern ATTRIBUTES =
      Pattern.compile("(?s)\\{\\s*(['\"]?\\w+['\"]?\\s*[:=].*)?}");

  private final List<String> cells;
  private final List<String> present;
  private final Kind declared;
  private final Supplier<Kind> kind = Suppliers.memoize(this::findKind);
  private final Supplier<Set<String>> values = Suppliers.memoize(this::findValues);
  private final Supplier<List<Long>> integers = Suppliers.memoize(this::findIntegers);
  private final Supplier<String> unit = Suppliers.memoize(this::findUnit);
  private final Supplier<Optional<Dialect>> listSeparator =
      Suppliers.memoize(this::findListSeparator);

  /** Declared numbers and strings are still judged by their values, as they would be in a CSV. */
  ColumnValues(List<String> cells, Kind declared) {
    this.cells = cells;
    this.present = cells.stream().filter(cell -> !Cell.isMissing(cell)).toList();
    this.declared = declared;
  }

  public List<String> cells() {
    return cells;
  }

  /** Returns the cells that have a value. */
  public List<String> present() {
    return present;
  }

  /** Tells whether every value passes a test. */
  public boolean all(Predicate<String> test) {
    return present.stream().allMatch(test);
  }

  public boolean any(Predicate<String> test) {
    return present.stream().anyMatch(test);
  }

  public double share(Predicate<String> test) {
    return Grid.share(present, test);
  }

  public Kind kind() {
    return kind.get();
  }

  public boolean is(Kind wanted) {
    return kind() == wanted;
  }

  /** Tells whether a typed table says that it holds strings. */
  public boolean isString() {
    return declared == Kind.TEXT;
  }

  /** Tells whether it holds numbers, which may share a unit. A few stray words are only faults. */
  public boolean holdsNumbers() {
    return is(Kind.INTEGER) || is(Kind.REAL) || !unit().isEmpty();
  }

  /** Tells whether its cells are surely lists. A pair in round brackets may be one name. */
  public boolean holdsLists() {
    return is(Kind.LIST)
        || (!isString() && mayHoldLists() && all(cell -> cell.matches("(?s)\\[.*]|\\{[^:]*}")));
  }

  public boolean mayHoldLists() {
    return listSeparator().isPresent();
  }

  /** Returns what parts the items, if the cells read as lists. */
  public Optional<Dialect> listSeparator() {
    return listSeparator.get();
  }

  /** Returns the items of all cells, if this mark parts them. */
  public Stream<String> items(Dialect mark) {
    return present.stream().flatMap(cell -> Lists.items(cell, mark).stream());
  }

  /** Returns the unit that most cells have, such as $ or kg, or nothing. */
  public String unit() {
    return unit.get();
  }

  /** Returns the distinct values, with 7.0 as 7. */
  public Set<String> values() {
    return values.get();
  }

  /** Returns how many values it has in common with another. */
  public int shared(ColumnValues other) {
    return Sets.intersection(values(), other.values()).size();
  }

  public boolean meets(ColumnValues other) {
    return !Collections.disjoint(values(), other.values());
  }

  public boolean isConstant() {
    return present.size() > 1 && values().size() == 1;
  }

  public boolean isDistinct() {
    return values().size() == cells.size();
  }

  public List<Long> integers() {
    return integers.get();
  }

  public LongSummaryStatistics range() {
    return integers().stream().mapToLong(Long::longValue).summaryStatistics();
  }

  /** Tells whether the cells are integers that rise or fall by one same step. */
  public boolean isEvenlySpaced() {
    List<Long> numbers = integers();
    return numbers.size() == cells.size()
        && IntStream.range(2, numbers.size())
            .allMatch(i -> numbers.get(i) - numbers.get(i - 1) == numbers.get(1) - numbers.get(0));
  }

  /** Tells whether each cell is the one above it plus 1. */
  public boolean isCounting() {
    return cells.size() > 1 && isEvenlySpaced() && integers().get(1) - integers().get(0) == 1;
  }

  /** Tells whether it numbers the rows from 0 or 1, and there are at least so many. */
  public boolean numbersRows(int least) {
    return cells.size() >= least && isCounting() && (range().getMin() | 1) == 1;
  }

  /** Tells whether no number is above the one beside it in another column. */
  public boolean isAtMost(ColumnValues other) {
    return IntStream.range(0, cells.size())
        .allMatch(
            row -> Numbers.parseReal(cells.get(row)) <= Numbers.parseReal(other.cells.get(row)));
  }

  /** Tells whether all cells could be seconds or milliseconds since 1970. */
  public boolean looksLikeTimestamps() {
    return !present.isEmpty() && all(Cell::isTimestamp);
  }

  /** Returns how many stretches of equal cells there are. */
  public static long runs(List<String> cells) {
    return IntStream.range(0, cells.size())
        .filter(row -> row == 0 || !cells.get(row).equals(cells.get(row - 1)))
        .count();
  }

  private List<Long> findIntegers() {
    return present.stream().map(Cell::integer).filter(Objects::nonNull).toList();
  }

  private Optional<Dialect> findListSeparator() {
    if (is(Kind.LIST)) {
      return Optional.of(Dialect.HIVE_ITEMS);
    }
    return (is(Kind.TEXT) || is(Kind.REAL)) && !present.isEmpty()
        ? Lists.surely(present)
        : Optional.empty();
  }

  private Kind findKind() {
    if (present.isEmpty()
        || !EnumSet.of(Kind.EMPTY, Kind.INTEGER, Kind.REAL, Kind.TEXT).contains(declared)) {
      return declared;
    } else if (share(Cell::isWhole) > 0.8) {
      return Kind.INTEGER;
    } else if (share(Cell::isTime) > 0.8) {
      return Kind.TIME;
    } else if (share(ColumnValues::isQuantity) >= 0.5) {
      return share(cell -> isQuantity(cell) && !Cell.isWhole(cell)) == 0 ? Kind.INTEGER : Kind.REAL;
    } else if (share(TRUTH.asMatchPredicate()) == 1) {
      return Kind.TRUTH;
    }
    return share(ATTRIBUTES.asMatchPredicate()) == 1 ? Kind.ATTRIBUTES : Kind.TEXT;
  }

  /** An address such as 10.0.0.1 has the characters of a number, but is none. */
  private static boolean isQuantity(String cell) {
    boolean address = cell.indexOf('.') != cell.lastIndexOf('.') && !cell.contains(",");
    return !address && !Cell.isWord(cell);
  }

  private String findUnit() {
    if (is(Kind.INTEGER) || is(Kind.LIST) || share(Cell::isNumber) > 0.5) {
      return "";
    }
    String first =
        present.stream().map(Cell::unitOf).filter(each -> !each.isEmpty()).findFirst().orElse("");
    return !first.isEmpty() && share(cell -> Cell.unitOf(cell).equals(first)) >= 0.5 ? first : "";
  }

  private Set<String> findValues() {
    return present.stream()
        .map(cell -> Objects.toString(Cell.integer(cell), cell))
        .collect(toSet());
  }
}
