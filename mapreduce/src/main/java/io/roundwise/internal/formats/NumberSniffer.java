package io.roundwise.internal.formats;

import static io.roundwise.internal.text.Phrases.quoted;

import com.google.common.collect.Iterables;
import io.roundwise.internal.text.DecimalMark;
import io.roundwise.internal.text.Dialect;
import io.roundwise.internal.text.Layout;
import io.roundwise.internal.text.Sample;
import io.roundwise.internal.text.SampleTable;
import io.roundwise.internal.text.SampleTable.Cells;
import io.roundwise.mpc.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out how to read a table of numbers from its first lines. */
final class NumberSniffer {
  private static final Pattern TSPLIB_DATA =
      Pattern.compile("\\s*(NODE_COORD|EDGE_WEIGHT)_SECTION\\s*:?\\s*");
  private static final Pattern TSPLIB_SIZE =
      Pattern.compile("\\s*DIMENSION\\s*:?\\s*(\\d{1,18})\\s*");

  /** Cells that do not make their column one of text. */
  private static final Pattern NO_NUMBER =
      Pattern.compile("(?i)|\\?|-|n/?a|null|none|#.*[!?A]|\\\\N");

  private final Sample sample;
  private final ReadOptions options;
  private final Set<String> notes;
  private final Layout.Header header;
  private final long declared;
  private final Dialect dialect;
  private final List<String> names;
  private final List<Cells> body;
  private final int width;

  /**
   * A file without a header takes the names of an earlier one as wide, as the parts of a split file
   * should.
   */
  NumberSniffer(Sample whole, ReadOptions options, List<String> earlierNames, Set<String> notes) {
    int section =
        Iterables.indexOf(whole.lines(), line -> TSPLIB_DATA.matcher(line.latin1()).matches());
    this.sample =
        new Sample(
            whole.text(),
            whole.lines().subList(section + 1, whole.lines().size()),
            whole.complete());
    this.options = options;
    this.notes = notes;
    this.declared = section < 0 ? -1 : tsplibSize(whole, section);
    Predicate<String> isComment =
        line ->
            TableSniffer.COMMENT.matcher(line).matches()
                || (section >= 0 && line.strip().equals("EOF"));
    SampleTable table = Separators.cut(sample, options, 0.5, isComment);
    int row = section < 0 ? findHeader(table) : -1;
    int last = row >= 0 && isWords(table, row + 1) ? row + 1 : row; // A row of units.
    this.dialect = table.dialect();
    this.body = table.rows().subList(last + 1, table.rows().size());
    List<String> above = row < 0 ? List.of() : withRowNames(table.rows().get(row).cells());
    // A lone cell is a title, and names that hold spaces cannot be told apart by blanks.
    boolean named =
        above.size() > 1 && dialect != Dialect.BLANKS && dialect != Dialect.TABS_OR_BLANKS;
    this.width = named ? above.size() : usualWidth();
    this.names =
        above.size() == width
            ? above
            : row < 0 && earlierNames.size() == width ? earlierNames : List.of();
    if (row >= 0) {
      notes.add(HeaderRow.note(table, row));
    }
    if (last > row) {
      notes.add(
          "Took the row below it, %s, for units."
              .formatted(quoted(String.join(", ", table.rows().get(last).cells()))));
    }
    this.header =
        section >= 0
            ? whole.lines().get(section).through()
            : row >= 0 ? table.rows().get(last).line().through() : Layout.Header.NONE;
  }

  /** Returns the columns' names, or none. */
  List<String> names() {
    return names;
  }

  boolean isEmpty() {
    return body.isEmpty() && sample.complete();
  }

  NumberLayout layout(List<Integer> columns, boolean streamed) {
    List<String> numbers = body.stream().flatMap(row -> columns.stream().map(row::get)).toList();
    DecimalMark usual =
        dialect == Dialect.SEMICOLONS ? DecimalMark.LIKELY_COMMA : DecimalMark.LIKELY_POINT;
    DecimalMark mark =
        Objects.requireNonNullElseGet(
            options.decimalMark(), () -> DecimalMark.guess(numbers, usual));
    if (mark == DecimalMark.LIKELY_COMMA) {
      notes.add("Took a comma for the decimal mark; --decimal-mark overrides that.");
    }
    return new NumberLayout(
        header,
        dialect,
        List.copyOf(columns),
        width,
        mark,
        declared,
        !streamed || !dialect.allowsLineBreaks());
  }

  /** Returns the columns that {@code --columns} names, or else those of numbers. */
  List<Integer> coordinates() {
    List<Integer> columns =
        options.columns().isEmpty()
            ? numeric()
            : options.columns().stream().map(this::find).toList();
    if (columns.isEmpty() && !isEmpty()) {
      throw fault("no column holds numbers");
    }
    noteLeftOut(columns);
    return columns;
  }

  /** Returns the columns of an interval's start and end, and of its weight if it has one. */
  List<Integer> interval() {
    int weight =
        options.weightColumn() == null
            ? ColumnNames.WORTH.in(names)
            : options.weightColumn().equals("none") ? -1 : find(options.weightColumn());
    List<Integer> others =
        numeric().stream()
            .filter(
                column ->
                    column != weight
                        && (names.isEmpty() || ColumnNames.KEY.in(List.of(names.get(column))) < 0))
            .toList();
    List<Integer> known = List.of(ColumnNames.START.in(names), ColumnNames.END.in(names));
    List<Integer> columns = new ArrayList<>(options.columns().stream().map(this::find).toList());
    if (columns.isEmpty()) {
      if (known.contains(-1) && others.size() > (weight < 0 ? 3 : 2)) {
        throw fault(
            "there are more columns of numbers than an interval has; name its ends with --columns");
      }
      columns.addAll(known.contains(-1) ? others.subList(0, Math.min(2, others.size())) : known);
      List<Integer> rest = others.stream().filter(column -> !columns.contains(column)).toList();
      if (weight < 0 && options.weightColumn() == null && rest.size() == 1) {
        columns.add(rest.get(0));
        if (!names.isEmpty()) {
          notes.add(
              "Took the column %s for the weight; --weight-column overrides that."
                  .formatted(quoted(names.get(rest.get(0)))));
        }
      }
    }
    if ((columns.size() < 2 && !isEmpty())
        || columns.size() > (options.weightColumn() == null ? 3 : 2)) {
      throw fault("an interval takes two columns of numbers, and a third for its weight");
    }
    if (columns.size() == 2 && weight >= 0) {
      columns.add(weight);
    }
    noteLeftOut(columns);
    return columns;
  }

  /** Returns the first columns, of which there must be {@code least}. */
  List<Integer> first(int least, int most) {
    if (width < least && !isEmpty()) {
      throw fault("a line of the answer needs %s numbers".formatted(least));
    }
    return IntStream.range(0, Math.min(width, most)).boxed().toList();
  }

  InputException fault(String cause) {
    return InputException.at(
        sample.text().file().name(), body.isEmpty() ? 1 : body.get(0).line().number(), cause);
  }

  /** R writes row names in a first column that its header lacks. */
  private List<String> withRowNames(List<String> header) {
    boolean oneShort =
        header.size() > 1
            && !body.isEmpty()
            && body.stream()
                .allMatch(
                    row ->
                        row.cells().size() == header.size() + 1
                            && !row.get(header.size()).isEmpty())
            && body.stream()
                    .map(row -> row.get(0))
                    .filter(name -> !name.contains("."))
                    .distinct()
                    .count()
                == body.size();
    return oneShort ? Stream.concat(Stream.of(""), header.stream()).toList() : header;
  }

  private int find(String column) {
    return new TableColumns(sample, options, names, body, dialect).find(column);
  }

  private List<Integer> numeric() {
    // TSPLIB numbers its points, and a data frame writes its index under no name.
    boolean indexed =
        declared >= 0 || (width > 1 && !names.isEmpty() && names.get(0).matches("|Unnamed: 0"));
    return IntStream.range(indexed ? 1 : 0, width).filter(this::holdsNumbers).boxed().toList();
  }

  /** A few stray words do not make a column text: they are faults, which the parser reports. */
  private boolean holdsNumbers(int column) {
    List<String> cells = body.stream().map(row -> row.get(column)).toList();
    long numbers = cells.stream().filter(SampleTable::isNumber).count();
    long blanks = cells.stream().filter(cell -> NO_NUMBER.matcher(cell).matches()).count();
    return numbers > 0 && 2 * numbers + blanks >= cells.size();
  }

  private void noteLeftOut(List<Integer> columns) {
    List<String> others =
        IntStream.range(declared >= 0 ? 1 : 0, width)
            .filter(column -> !columns.contains(column))
            .filter(column -> body.stream().anyMatch(row -> !row.get(column).isEmpty()))
            .mapToObj(
                column ->
                    names.isEmpty() || names.get(column).isEmpty()
                        ? "number " + (column + 1)
                        : quoted(names.get(column)))
            .toList();
    if (!others.isEmpty() && options.columns().isEmpty()) {
      notes.add(
          "Left out the column%s %s; --columns overrides that."
              .formatted(others.size() > 1 ? "s" : "", String.join(", ", others)));
    }
  }

  private int findHeader(SampleTable table) {
    if (table.rows().isEmpty()
        || Boolean.FALSE.equals(options.header())
        || sample.text().file().isResult()) {
      return -1;
    }
    int found = HeaderRow.find(table, row -> isHeader(table, row));
    return found < 0 && Boolean.TRUE.equals(options.header()) ? 0 : found;
  }

  /** Words are a header above a row with numbers, or alone, as in a part without rows. */
  private boolean isHeader(SampleTable table, int row) {
    List<String> cells = table.rows().get(row).cells();
    boolean asked =
        options.columns().stream()
            .filter(TableColumns::isHeaderName)
            .anyMatch(name -> TableColumns.indexOf(name, cells) >= 0);
    boolean hasUnits =
        isWords(table, row + 1)
            && table.rows().get(row + 1).cells().size() == cells.size()
            && table.rows().get(row).filled() > 1;
    int below = row + (hasUnits ? 2 : 1);
    boolean aboveData =
        row + 1 == table.rows().size()
            || (below < table.rows().size()
                && table.rows().get(below).cells().stream().anyMatch(SampleTable::isNumber));
    boolean pandas =
        cells.size() > 1
            && cells.get(0).isEmpty()
            && IntStream.range(1, cells.size())
                .allMatch(i -> cells.get(i).equals(Integer.toString(i - 1)));
    boolean labelled = row == 0 && ColumnNames.VERTEX.in(cells) == 0 && cells.size() > 1;
    boolean belowData =
        table.rows().stream()
            .limit(row)
            .anyMatch(
                above ->
                    SampleTable.isNumber(above.get(0))
                        || (table.dialect() != Dialect.BLANKS
                            && above.cells().size() == cells.size()
                            && above.cells().stream().anyMatch(SampleTable::isNumber)));
    return !belowData && (asked || pandas || labelled || (isWords(table, row) && aboveData));
  }

  /** A row of NaN or of missing values is not words, but faulty data. */
  private static boolean isWords(SampleTable table, int row) {
    List<String> cells = row < table.rows().size() ? table.rows().get(row).cells() : List.of();
    return cells.stream().noneMatch(SampleTable::isNumber)
        && !cells.stream().allMatch(cell -> NO_NUMBER.matcher(cell).matches());
  }

  /** Of two widths that are as common, the earlier is taken, so that the later row is blamed. */
  private int usualWidth() {
    SampleTable table = new SampleTable(dialect, body);
    int usual = table.usualWidth();
    int first = body.isEmpty() ? 0 : body.get(0).cells().size();
    return table.share(row -> row.cells().size() == first)
            == table.share(row -> row.cells().size() == usual)
        ? first
        : usual;
  }

  private long tsplibSize(Sample whole, int section) {
    Sample.Line start = whole.lines().get(section);
    if (start.latin1().contains("EDGE_WEIGHT")) {
      throw whole.fault(start, "this TSPLIB file lists distances, not coordinates");
    }
    List<String> above =
        whole.lines().subList(0, section).stream().map(Sample.Line::latin1).toList();
    if (above.stream()
        .anyMatch(line -> line.matches("\\s*EDGE_WEIGHT_TYPE\\s*:\\s*(?!EUC|CEIL)\\S.*"))) {
      notes.add("Took plain Euclidean distances, not the file's EDGE_WEIGHT_TYPE.");
    }
    return above.stream()
        .map(TSPLIB_SIZE::matcher)
        .filter(Matcher::matches)
        .mapToLong(size -> Long.parseLong(size.group(1)))
        .findFirst()
        .orElse(0);
  }
}
