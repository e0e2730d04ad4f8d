package io.roundwise.internal.formats;

import io.roundwise.internal.text.DecimalMark;
import io.roundwise.internal.text.Dialect;
import io.roundwise.internal.text.Layout;
import io.roundwise.internal.text.Sample;
import io.roundwise.internal.text.SampleTable;
import io.roundwise.internal.text.SampleTable.Cells;
import io.roundwise.mpc.InputException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the separator, header and width of a table of numbers. {@link NumberColumns} then picks the
 * columns.
 */
final class NumberSniffer {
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
    Optional<Tsplib> tsplib = Tsplib.find(whole, notes);
    this.sample = tsplib.map(found -> found.coordinates(whole)).orElse(whole);
    this.options = options;
    this.notes = notes;
    this.declared = tsplib.map(Tsplib::size).orElse(-1L);
    Predicate<String> isComment =
        line ->
            TableSniffer.COMMENT.matcher(line).matches()
                || (tsplib.isPresent() && line.strip().equals("EOF"));
    SampleTable table = Separators.cut(sample, options, 0.5, isComment);
    NumberHeader top =
        tsplib.isPresent() || sample.text().file().isResult()
            ? NumberHeader.NONE
            : NumberHeader.find(table, options, notes);
    this.dialect = table.dialect();
    this.body = table.rows().subList(top.last() + 1, table.rows().size());
    List<String> above =
        top.isPresent() ? withRowNames(table.rows().get(top.names()).cells()) : List.of();
    // A lone cell is a title, and names that hold spaces cannot be told apart by blanks.
    boolean named =
        above.size() > 1 && dialect != Dialect.BLANKS && dialect != Dialect.TABS_OR_BLANKS;
    this.width = named ? above.size() : usualWidth();
    this.names =
        above.size() == width
            ? above
            : !top.isPresent() && earlierNames.size() == width ? earlierNames : List.of();
    this.header =
        tsplib.isPresent()
            ? whole.lines().get(tsplib.get().section()).through()
            : top.isPresent() ? table.rows().get(top.last()).line().through() : Layout.Header.NONE;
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
    DecimalMark mark = options.decimalMarkOf(numbers, dialect);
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

  List<Cells> body() {
    return body;
  }

  int width() {
    return width;
  }

  boolean isTsplib() {
    return declared >= 0;
  }

  /** Returns the column that an option names, by its header or its number. */
  int column(String name) {
    return new TableColumns(sample, options, names, body, dialect).find(name);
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
}
