package io.roundwise.internal.input.survey;

import static io.roundwise.internal.phrases.Phrases.quoted;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Suppliers;
import com.google.common.collect.Sets;
import io.roundwise.internal.input.columnar.TableColumn;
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
import org.jspecify.annotations.Nullable;

/** One column of a table, and what its sampled cells show. Each costly fact is computed once. */
public final class Column {
  private static final Pattern TRUTH = Pattern.compile("(?i)true|false");
  private static final Pattern ATTRIBUTES =
      Pattern.compile("(?s)\\{\\s*(['\"]?\\w+['\"]?\\s*[:=].*)?}");

  public enum Kind {
    EMPTY("no values"),
    INTEGER("integers"),
    REAL("numbers"),
    TIME("dates or times"),
    TRUTH("true and false"),
    /** Such as {'weight': 2.5}. */
    ATTRIBUTES("attributes"),
    TEXT("text"),
    /** Only Parquet and ORC declare this and the next. */
    LIST("lists"),
    NESTED("maps or nested values");

    private final String description;

    Kind(String description) {
      this.description = description;
    }

    static Kind of(TableColumn column) {
      return column.isList()
          ? LIST
          : switch (column.type()) {
            case INTEGER -> INTEGER;
            case REAL -> REAL;
            case TEXT, BINARY -> TEXT;
            case TIME -> TIME;
            case TRUTH -> TRUTH;
            case NESTED -> NESTED;
          };
    }

    @Override
    public String toString() {
      return description;
    }
  }

  private final int index;
  private final String title;
  private final List<String> cells;
  private final List<String> present;
  private final @Nullable TableColumn typed;
  private final List<Column> parts;
  private final Supplier<Name> name = Suppliers.memoize(() -> Name.of(title()));
  private final Supplier<Column> items = Suppliers.memoize(this::findItems);
  private final Supplier<Kind> kind = Suppliers.memoize(this::findKind);
  private final Supplier<Set<String>> values = Suppliers.memoize(this::findValues);
  private final Supplier<List<Long>> integers = Suppliers.memoize(this::findIntegers);
  private final Supplier<String> unit = Suppliers.memoize(this::findUnit);
  private final Supplier<Optional<Dialect>> listSeparator =
      Suppliers.memoize(this::findListSeparator);

  /** The title is empty if the column has none. */
  Column(int index, String title, List<String> cells) {
    this(index, title, cells, null, List.of());
  }

  /**
   * For a column that is more than a text file's.
   *
   * @param typed what a typed table says of it
   * @param parts the columns that it joins, if any
   */
  Column(
      int index,
      String title,
      List<String> cells,
      @Nullable TableColumn typed,
      List<Column> parts) {

    this.index = index;
    this.title = title;
    this.cells = cells;
    this.present = cells.stream().filter(cell -> !Cell.isMissing(cell)).toList();
    this.typed = typed;
    this.parts = parts;
  }

  public int index() {
    return index;
  }

  public String title() {
    return title;
  }

  public boolean hasTitle() {
    return !title.isEmpty();
  }

  public Name name() {
    return name.get();
  }

  /** Returns what an option calls it. */
  public String spelt() {
    boolean isUsable = hasTitle() && AskedColumns.isTitle(title) && !title.matches("(?s).*[,+].*");
    return isUsable || !parts.isEmpty() ? title : Integer.toString(index + 1);
  }

  /** Returns the columns that it joins, or itself. */
  public List<Column> parts() {
    return parts.isEmpty() ? List.of(this) : parts;
  }

  /** Tells whether a typed table says that it is a data frame's index. */
  public boolean isIndex() {
    return typed != null && typed.origin().isIndex();
  }

  /** Tells whether it is an index that says more than the row's number. */
  public boolean isTellingIndex() {
    return isIndex() && !(name().isRowNumber() && is(Kind.INTEGER));
  }

  /** Tells whether it is neither a data frame's index nor a field of a vector. */
  public boolean isData() {
    return !isIndex() && !isVectorField();
  }

  boolean isVectorField() {
    return typed != null && typed.origin() == TableColumn.Origin.VECTOR_FIELD;
  }

  /** Tells whether its name says that it numbers the rows, and its values agree. */
  public boolean isNamedRowNumber() {
    // Data frames that were joined repeat their index.
    return name().isRowNumber() && (isDistinct() || !name().has(Name.words("row no nr number")));
  }

  /** Tells whether its name and its values allow that it holds vertices. */
  public boolean canBeEnd() {
    return (is(Kind.INTEGER) || is(Kind.TEXT) || cells().isEmpty()) && !name().isMeasure();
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
    return typed != null && Kind.of(typed) == Kind.TEXT;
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
  public int shared(Column other) {
    return Sets.intersection(values(), other.values()).size();
  }

  public boolean meets(Column other) {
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
  public boolean isAtMost(Column other) {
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

  /** Returns the items of all its lists as one column, or itself if it has no lists. */
  public Column items() {
    return items.get();
  }

  /** Returns its name or its number, for a message. */
  @Override
  public String toString() {
    return title.isEmpty() ? "number " + (index + 1) : quoted(title);
  }

  private Column findItems() {
    TableColumn item =
        typed == null
            ? null
            : new TableColumn(title, typed.type(), /* isList= */ false, typed.origin());
    return listSeparator()
        .map(mark -> new Column(index, title, items(mark).toList(), item, List.of()))
        .orElse(this);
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

  /** Declared numbers and strings are still judged by their values, as they would be in a CSV. */
  private Kind findKind() {
    Kind declared = typed == null ? Kind.EMPTY : Kind.of(typed);
    if (present.isEmpty()
        || !EnumSet.of(Kind.EMPTY, Kind.INTEGER, Kind.REAL, Kind.TEXT).contains(declared)) {
      return declared;
    } else if (share(Cell::isWhole) > 0.8) {
      return Kind.INTEGER;
    } else if (share(Cell::isTime) > 0.8) {
      return Kind.TIME;
    } else if (share(Column::isQuantity) >= 0.5) {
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
