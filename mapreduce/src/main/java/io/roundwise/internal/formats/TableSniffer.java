package io.roundwise.internal.formats;

import com.google.common.primitives.Longs;
import io.roundwise.internal.text.DecimalMark;
import io.roundwise.internal.text.Dialect;
import io.roundwise.internal.text.InputFile;
import io.roundwise.internal.text.Layout;
import io.roundwise.internal.text.Sample;
import io.roundwise.internal.text.SampleTable;
import io.roundwise.internal.text.SampleTable.Cells;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a table's separator and its header. {@link TableColumns} then picks the columns. */
final class TableSniffer {

  static final Pattern COMMENT = Pattern.compile("(?s)[ \t]*[#%].*");

  /** A comment that no name resembles. */
  static final Pattern PROSE = Pattern.compile("(?s)[ \t]*[#%]([\\s#%].*)?");

  private final Sample sample;
  private final ReadOptions options;
  private final InputFile file;
  private final Optional<List<String>> sharedHeader;
  private final boolean hashesAreNames;
  private final SampleTable table;

  /** Which row is the header, or -1. */
  private final int header;

  /** The shared header is what all parts of a directory start with, if this is one of them. */
  TableSniffer(Sample sample, ReadOptions options, Optional<List<String>> sharedHeader) {
    this.sample = sample;
    this.options = options;
    this.file = sample.text().file();
    this.sharedHeader = sharedHeader;
    SampleTable uncommented = cut(line -> COMMENT.matcher(line).matches());
    SampleTable all = cut(line -> PROSE.matcher(line).matches());
    // In a separated table of names, #tag is a name.
    this.hashesAreNames =
        file.isResult()
            || (all.dialect() != Dialect.BLANKS
                && uncommented.rows().stream().noneMatch(row -> row.startsWithIntegers(2))
                && all.share(
                        row ->
                            COMMENT.matcher(row.line().latin1()).matches()
                                && row.cells().size() != all.usualWidth())
                    == 0
                && (all.dialect() == uncommented.dialect() || uncommented.rows().isEmpty())
                && !all.rows().isEmpty()
                && !isHeaderComment(all.rows().get(0)));
    this.table = hashesAreNames ? all : uncommented;
    this.header = file.isResult() && !Boolean.TRUE.equals(options.header()) ? -1 : findHeader();
  }

  Optional<List<String>> firstRow() {
    return table.rows().stream().findFirst().map(Cells::cells);
  }

  boolean hasHeader() {
    return header >= 0;
  }

  TableLayout layout(boolean needsWeights, boolean streamed, Set<String> notes) {
    List<Cells> body = table.rows().subList(header + 1, table.rows().size());
    List<String> names = hasHeader() ? table.rows().get(header).cells() : List.of();
    if (hasHeader()) {
      notes.add(HeaderRow.note(table, header));
    }
    TableColumns columns = new TableColumns(sample, options, names, body, table.dialect());
    int[] ends = columns.ends(notes);
    int weight = columns.weight(ends, needsWeights, notes);
    List<String> weights =
        weight < 0 ? List.of() : body.stream().map(row -> row.get(weight)).toList();
    DecimalMark mark = options.decimalMarkOf(weights, table.dialect());
    if (mark == DecimalMark.LIKELY_COMMA && needsWeights && weight >= 0) {
      notes.add("Took a comma for the decimal mark; --decimal-mark overrides that.");
    }
    boolean named =
        body.stream()
            .flatMap(row -> Stream.of(row.get(ends[0]), row.get(ends[1])))
            .anyMatch(TableSniffer::isName);
    boolean loose =
        table.dialect() == Dialect.TABS && !hasHeader() && !named && options.format() == null;
    int widest = body.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    return new TableLayout(
        hasHeader() ? table.rows().get(header).line().through() : Layout.Header.NONE,
        loose ? Dialect.TABS_OR_BLANKS : table.dialect(),
        ends[0],
        ends[1],
        weight,
        hasHeader() ? names.size() : Math.max(3, named ? table.usualWidth() : widest),
        mark,
        named,
        hashesAreNames,
        !streamed || !table.dialect().allowsLineBreaks());
  }

  private static boolean isName(String cell) {
    Long integer = Longs.tryParse(cell);
    return !cell.isEmpty() && (integer == null || !integer.toString().equals(cell));
  }

  private boolean isHeaderComment(Cells row) {
    return COMMENT.matcher(row.line().latin1()).matches() && hasKnownNames(row);
  }

  private SampleTable cut(Predicate<String> isComment) {
    if (file.isResult()) {
      return SampleTable.of(sample, Dialect.ESCAPED, line -> false);
    }
    SampleTable blanks = SampleTable.of(sample, Dialect.BLANKS, isComment);
    if (options.format() == Format.EDGES) {
      return blanks;
    }
    boolean csv = options.format() == Format.CSV;
    List<Dialect> candidates =
        options.format() == Format.TSV
            ? List.of(Dialect.TABS)
            : csv
                ? List.of(Dialect.SEMICOLONS, Dialect.COMMAS, Dialect.PIPES)
                : List.of(
                    Dialect.HIVE, Dialect.TABS, Dialect.SEMICOLONS, Dialect.COMMAS, Dialect.PIPES);
    SampleTable separated = SampleTable.best(sample, candidates, isComment);
    if (options.format() != null) {
      return separated != null
          ? separated
          : SampleTable.of(sample, csv ? Dialect.COMMAS : Dialect.TABS, isComment);
    }
    int ends = file.role().isOneColumn() ? 1 : 2;
    double numbered = blanks.share(row -> row.startsWithIntegers(ends));
    boolean csvByName = file.baseName().endsWith(".csv");
    if (ends == 1 && !csvByName && numbered < 0.5) {
      return SampleTable.of(sample, Dialect.TABS, isComment); // A whole line is one name.
    }
    if (separated == null) {
      boolean unsplit =
          blanks.share(row -> row.cells().size() > 1) < 0.5 || (ends == 1 && numbered < 0.5);
      return csvByName && unsplit ? SampleTable.of(sample, Dialect.COMMAS, isComment) : blanks;
    }
    // Where blanks alone give two integers, a comma after them is only a decimal mark.
    boolean mixed =
        separated.dialect() == Dialect.TABS
            && separated.share(row -> row.line().latin1().strip().contains(" ")) > 0;
    double separatedNumbered = separated.share(row -> row.startsWithIntegers(ends));
    return numbered >= 0.5
            && (numbered > separatedNumbered
                || (mixed
                    && numbered == 1
                    && blanks.usualWidth() <= 3
                    && separated.share(row -> row.cells().size() == separated.usualWidth()) < 1))
        ? blanks
        : separated;
  }

  private int findHeader() {
    if (Boolean.FALSE.equals(options.header()) || table.rows().isEmpty()) {
      return -1;
    }
    int found =
        HeaderRow.find(
            table,
            row ->
                hasKnownNames(table.rows().get(row))
                    || (sharedHeader.isEmpty() && HeaderRow.isAboveNumbers(table, row)));
    boolean shared = sharedHeader.equals(firstRow());
    return found < 0 && (shared || Boolean.TRUE.equals(options.header())) ? 0 : found;
  }

  private boolean hasKnownNames(Cells row) {
    List<String> cells = row.cells();
    List<String> asked =
        Stream.concat(options.columns().stream(), Stream.ofNullable(options.weightColumn()))
            .filter(TableColumns::isHeaderName)
            .toList();
    if (!asked.isEmpty()) {
      return asked.stream().anyMatch(name -> TableColumns.indexOf(name, cells) >= 0);
    }
    boolean edges = ColumnNames.SOURCE.in(cells) >= 0 && ColumnNames.TARGET.in(cells) >= 0;
    return switch (file.role()) {
      case DATA -> edges;
      case VERTICES, CHOSEN_VERTICES -> ColumnNames.VERTEX.in(cells) >= 0;
      case ANSWER, CENTRES ->
          edges || (ColumnNames.VERTEX.in(cells) >= 0 && ColumnNames.LABEL.in(cells) >= 0);
    };
  }
}
