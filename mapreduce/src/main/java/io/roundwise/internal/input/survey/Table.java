package io.roundwise.internal.input.survey;

import static io.roundwise.internal.phrases.Phrases.listed;

import com.google.common.base.Suppliers;
import io.roundwise.internal.input.columnar.Footer;
import io.roundwise.internal.input.columnar.TableColumn;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.DecimalMark;
import io.roundwise.internal.input.text.Dialect;
import io.roundwise.internal.input.text.RereadException;
import io.roundwise.internal.input.text.Syntax;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file's sampled rows below its header, and what they show of each column. */
public final class Table {
  private static final int MOST_COLUMNS_NAMED = 8;

  /** One long row among short ones must not cost their product. */
  private static final int MOST_RAGGED_COLUMNS = 1000;

  private final Specimen specimen;
  private final Cutting cutting;
  private final Heading heading;
  private final Grid ownRows;

  /** The tables whose rows are the evidence: this one, or the first parts of its directory. */
  private final List<Table> witnesses;

  private final Supplier<Grid> body;
  private final Supplier<List<Column>> columns;

  private final Joins joins = new Joins();

  Table(Specimen specimen, Cutting cutting, Heading heading) {
    this(specimen, cutting, heading, List.of(), null);
  }

  private Table(
      Specimen specimen,
      Cutting cutting,
      Heading heading,
      List<Table> witnesses,
      @Nullable Table judged) {
    this.specimen = specimen;
    this.cutting = cutting;
    this.heading = heading;
    this.ownRows =
        new Grid(
            cutting.grid().syntax(),
            cutting.grid().rows().stream()
                .filter(row -> row.line().number() > heading.through().lines())
                .filter(row -> !row.repeats(heading.repeatable()))
                .filter(
                    row ->
                        !row.isTotals()
                            || cutting.grid().rows().size() == 1
                            || options().verbatim())
                .toList());
    this.witnesses = witnesses.isEmpty() ? List.of(this) : witnesses;
    this.body = judged == null ? Suppliers.memoize(this::gatherRows) : judged.body;
    this.columns = judged == null ? Suppliers.memoize(this::describeColumns) : judged.columns;
  }

  public Specimen specimen() {
    return specimen;
  }

  public ReadOptions options() {
    return specimen.options();
  }

  public Reading reading() {
    return specimen.reading();
  }

  public Syntax syntax() {
    return ownRows.syntax();
  }

  /** Says how the file keeps its cells apart. */
  public String describe() {
    Footer footer = specimen.sample().footer();
    return footer == null
        ? syntax().describe()
        : "in %s, of %s".formatted(footer.format(), Phrases.counted(footer.rows(), "row"));
  }

  /** Returns the names that the file's own columns have, or none. */
  public List<String> names() {
    return heading.names();
  }

  public boolean hasNames() {
    return !names().isEmpty();
  }

  /** Returns the header's cells if they could as well be a row of names, and otherwise none. */
  public List<String> doubtfulNames() {
    return heading.doubtful() ? heading.repeatable() : List.of();
  }

  /** Returns all sampled rows of this file, also any that were taken for a header. */
  public List<SampleRow> allRows() {
    return cutting.grid().rows();
  }

  /** Returns the rows of data that guesses rest on. */
  public Grid body() {
    return body.get();
  }

  /** Tells whether the body is every row that the input has. */
  public boolean isComplete() {
    return specimen.sample().complete() && witnesses.equals(List.of(this));
  }

  /** Tells whether the file has no rows, so that it lacks every column and needs none. */
  public boolean isEmpty() {
    return ownRows.rows().isEmpty() && specimen.sample().complete();
  }

  /** Returns how many fields a row may have. */
  public int width() {
    boolean headerLimits = hasNames() && syntax().dialect() != Dialect.BLANKS;
    if (specimen.expected() == Expected.SETS) {
      return Math.max(names().size(), body().widest());
    } else if (!specimen.expected().allowsNames()) {
      return hasNames() ? names().size() : body().usualWidth();
    }
    return headerLimits ? names().size() : Math.max(names().size(), body().widest());
  }

  /** Returns the file's columns, and then those of its directories. */
  public List<Column> columns() {
    return columns.get();
  }

  public List<Column> data() {
    return columns().stream().filter(Column::isData).toList();
  }

  /**
   * Returns the columns as a data frame prints them, after its index unless that numbers the rows.
   */
  public List<Column> printed() {
    return Stream.concat(
            columns().stream().filter(Column::isTellingIndex),
            columns().stream().filter(column -> !column.isIndex()))
        .toList();
  }

  public Column printed(int place) {
    return printed().stream().skip(place).findFirst().orElseGet(() -> column(place));
  }

  /**
   * Returns what an option calls each level of a data frame's index, even one that is not shown.
   */
  public List<String> indexLevels() {
    Footer footer = specimen.sample().footer();
    return footer == null
        ? columns().stream()
            .takeWhile(column -> hasNames() && column.title().isEmpty())
            .map(Column::spelt)
            .toList()
        : footer.columns().stream()
            .filter(column -> column.origin().isIndex())
            .map(TableColumn::name)
            .toList();
  }

  /** Returns a column, which is empty if it is beyond the last. */
  public Column column(int index) {
    return index < columns().size()
        ? columns().get(index)
        : joins.at(index).orElseGet(() -> new Column(index, "", List.of()));
  }

  /** Returns the column of the ids that are made of these parts. */
  public Column join(List<Column> parts) {
    return joins.of(parts, width() + Partitions.of(specimen).names().size());
  }

  /** Returns the column that an option names, by its title or its number from 1. */
  public Column find(String title) {
    return new AskedColumns(this).find(title);
  }

  /** Returns the columns that {@code --columns} names. A range such as 2- runs to the last. */
  public List<Column> asked() {
    return new AskedColumns(this).all(this::find);
  }

  /** Like {@link #asked()}, where a+b is an id or a key of several columns. */
  public List<Column> askedIds() {
    AskedColumns asked = new AskedColumns(this);
    return asked.all(asked::findJoined);
  }

  /** Returns the decimal mark of some columns, and notes it if it was guessed to be a comma. */
  public DecimalMark decimalMark(List<String> numbers, boolean areUsed) {
    if (specimen.isTyped()) {
      return DecimalMark.LIKELY_POINT;
    }
    DecimalMark given = options().decimalMark();
    DecimalMark usual =
        syntax().dialect() == Dialect.SEMICOLONS
            ? DecimalMark.LIKELY_COMMA
            : DecimalMark.LIKELY_POINT;
    DecimalMark mark = given == null ? DecimalMark.guess(numbers, usual) : given;
    if (areUsed && given == null && mark.isComma() && !numbers.stream().allMatch(Cell::isWhole)) {
      reading().guess("Took a comma for the decimal mark", "--decimal-mark");
    }
    return mark;
  }

  /** Refuses the layout, at the first row of data. */
  public InputException fault(String cause) {
    return fault(ownRows.rows().isEmpty() ? 1 : ownRows.rows().get(0).line().number(), cause);
  }

  public InputException fault(long line, String cause) {
    return specimen.fault(line, cause);
  }

  /**
   * Settles what each column is for, and notes those that are for nothing.
   *
   * @param option what would bring a column in
   */
  public Framing use(String format, Map<Integer, String> chosen, String option) {
    Map<Integer, String> roles = joins.byParts(chosen);
    reading().show(specimen.file(), new Reading.View(format, this, roles));
    roles.forEach((index, role) -> specimen.use(column(index), role));
    List<String> others =
        columns().stream()
            .filter(column -> !roles.containsKey(column.index()) && !column.isVectorField())
            .filter(
                column -> !column.present().isEmpty() || (!column.title().isEmpty() && !isEmpty()))
            .map(Column::shown)
            .toList();
    if (!others.isEmpty() && !specimen.file().role().isAnswer()) {
      List<String> shown = new ArrayList<>(others.stream().limit(MOST_COLUMNS_NAMED).toList());
      if (others.size() > shown.size()) {
        shown.add(others.size() - shown.size() + " more");
      }
      String leftOut =
          "Left out the column%s %s".formatted(others.size() > 1 ? "s" : "", listed(shown));
      if (option.isEmpty() || !options().columns().isEmpty()) {
        reading().note(leftOut + ".");
      } else {
        reading().guess(leftOut, option);
      }
    }
    boolean usesPartition =
        roles.keySet().stream().anyMatch(column -> column >= width() && column < columns().size());
    if (usesPartition) {
      reading().usePartitions();
    }
    return framing(joins.after(Partitions.of(specimen).values(), usesPartition, options()));
  }

  /** For a format whose rows have no columns. */
  public Framing framing() {
    return framing(Appended.NONE);
  }

  private Framing framing(Appended appended) {
    return new Framing(
        heading.through(),
        syntax(),
        cutting.comments(),
        heading.repeatable(),
        width(),
        appended,
        specimen.expected(),
        options().verbatim() || specimen.file().isResult() || syntax().has(Syntax.Trait.NO_QUOTES),
        options().skipsMissing(),
        trustsStrings(),
        !(reading().hasLearnt(RereadException.Reason.LINE_BREAK_IN_FIELD)
            && syntax().dialect().allowsLineBreaks()));
  }

  /** Returns the table without its rows up to this one, which a format has read itself. */
  public Table below(SampleRow row) {
    return specimen.tableBelow(row.line(), List.of());
  }

  boolean trustsStrings() {
    return specimen.isTyped() && !options().stringsMayBeNumbers();
  }

  Heading heading() {
    return heading;
  }

  Table withNames(List<String> names) {
    return new Table(specimen, cutting, Heading.of(names, heading.through()));
  }

  /** Takes the one row that the file has for the header of another. */
  Table withOnly(Heading other) {
    return new Table(
        specimen,
        cutting,
        new Heading(
            other.names(),
            other.repeatable(),
            allRows().get(0).line().through(),
            /* doubtful= */ false,
            List.of()));
  }

  boolean hasShapeOf(Table other) {
    return syntax().dialect() == other.syntax().dialect()
        && names().equals(other.names())
        && Partitions.of(specimen).names().equals(Partitions.of(other.specimen).names());
  }

  Table pooledWith(List<Table> parts) {
    return new Table(specimen, cutting, heading, parts, null);
  }

  Table withEvidenceOf(Table pooled) {
    return new Table(specimen, cutting, heading, pooled.witnesses, pooled);
  }

  private Grid gatherRows() {
    return new Grid(
        syntax(), witnesses.stream().flatMap(part -> part.ownRows.rows().stream()).toList());
  }

  private List<Column> describeColumns() {
    List<Column> all = new ArrayList<>();
    int described =
        body().isRegular() || hasNames() ? width() : Math.min(width(), MOST_RAGGED_COLUMNS);
    for (int index = 0; index < described; index++) {
      int at = index;
      String title = index < names().size() ? names().get(index) : "";
      all.add(
          new Column(
              index,
              title,
              body().rows().stream().map(row -> row.get(at)).toList(),
              specimen.typeOf(title).orElse(null),
              List.of()));
    }
    List<String> keys = Partitions.of(specimen).names();
    for (int key = 0; key < keys.size(); key++) {
      List<String> cells = new ArrayList<>();
      for (Table part : witnesses) {
        cells.addAll(
            Collections.nCopies(
                part.ownRows.rows().size(), Partitions.of(part.specimen).values().get(key)));
      }
      all.add(new Column(all.size(), keys.get(key), cells));
    }
    return all;
  }
}
