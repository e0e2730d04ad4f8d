package io.roundwise.internal.formats;

import static io.roundwise.internal.text.Phrases.quoted;

import io.roundwise.internal.text.SampleTable;
import io.roundwise.internal.text.SampleTable.Cells;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Picks the columns of a table of numbers. */
final class NumberColumns {
  private final NumberSniffer table;
  private final ReadOptions options;
  private final Set<String> notes;
  private final List<String> names;
  private final List<Cells> body;
  private final int width;

  NumberColumns(NumberSniffer table, ReadOptions options, Set<String> notes) {
    this.table = table;
    this.options = options;
    this.notes = notes;
    this.names = table.names();
    this.body = table.body();
    this.width = table.width();
  }

  /** Returns the columns that {@code --columns} names, or else those of numbers. */
  List<Integer> coordinates() {
    List<Integer> columns =
        options.columns().isEmpty()
            ? numeric()
            : options.columns().stream().map(this::find).toList();
    if (columns.isEmpty() && !table.isEmpty()) {
      throw table.fault("no column holds numbers");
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
        throw table.fault(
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
    if ((columns.size() < 2 && !table.isEmpty())
        || columns.size() > (options.weightColumn() == null ? 3 : 2)) {
      throw table.fault("an interval takes two columns of numbers, and a third for its weight");
    }
    if (columns.size() == 2 && weight >= 0) {
      columns.add(weight);
    }
    noteLeftOut(columns);
    return columns;
  }

  /** Returns the first columns, of which there must be {@code least}. */
  List<Integer> first(int least, int most) {
    if (width < least && !table.isEmpty()) {
      throw table.fault("a line of the answer needs %s numbers".formatted(least));
    }
    return IntStream.range(0, Math.min(width, most)).boxed().toList();
  }

  private int find(String column) {
    return table.column(column);
  }

  private List<Integer> numeric() {
    // TSPLIB numbers its points, and a data frame writes its index under no name.
    boolean indexed =
        table.isTsplib() || (width > 1 && !names.isEmpty() && names.get(0).matches("|Unnamed: 0"));
    return IntStream.range(indexed ? 1 : 0, width).filter(this::holdsNumbers).boxed().toList();
  }

  /** A few stray words do not make a column text: they are faults, which the parser reports. */
  private boolean holdsNumbers(int column) {
    List<String> cells = body.stream().map(row -> row.get(column)).toList();
    long numbers = cells.stream().filter(SampleTable::isNumber).count();
    long blanks =
        cells.stream().filter(cell -> NumberHeader.NO_NUMBER.matcher(cell).matches()).count();
    return numbers > 0 && 2 * numbers + blanks >= cells.size();
  }

  private void noteLeftOut(List<Integer> columns) {
    List<String> others =
        IntStream.range(table.isTsplib() ? 1 : 0, width)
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
}
