package io.roundwise.internal.input.survey;

import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import io.roundwise.internal.input.columnar.Footer;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.DecimalMark;
import io.roundwise.internal.input.text.Dialect;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.Syntax;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.InputException;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A file's sampled rows below its header, and what they show of each column. */
public final class Table {
  final Joins joins = new Joins();
  private final Specimen specimen;
  private final Cutting cutting;
  private final Heading heading;
  private final List<SampleRow> ownRows;
  private final Evidence evidence;

  Table(Specimen specimen, Cutting cutting, Heading heading) {
    this(specimen, cutting, heading, null);
  }

  private Table(Specimen specimen, Cutting cutting, Heading heading, @Nullable Evidence pooled) {
    this.specimen = specimen;
    this.cutting = cutting;
    this.heading = heading;
    boolean keepsTotals = allRows().size() == 1 || options().verbatim();
    this.ownRows =
        allRows().stream()
            .filter(row -> row.line().number() > heading.through().lines())
            .filter(row -> !row.repeats(heading.repeatable()))
            .filter(row -> keepsTotals || !Cell.isTotals(row.cells()))
            .toList();
    this.evidence = pooled == null ? new Evidence(List.of(this)) : pooled;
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

  /** Tells whether the file belongs to INPUT itself. */
  public boolean isData() {
    return specimen.file().role() == InputFile.Role.DATA;
  }

  public boolean isAnswer() {
    return specimen.file().role().isAnswer();
  }

  public boolean isResult() {
    return specimen.file().isResult();
  }

  public boolean isOpenToGuesses() {
    return specimen.isOpenToGuesses();
  }

  public Syntax syntax() {
    return cutting.grid().syntax();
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
    return evidence.body.get();
  }

  /** Tells whether the body is every row that the input has. */
  public boolean isComplete() {
    return specimen.sample().complete() && evidence.first() == this;
  }

  /** Tells whether the file has no rows, so that it lacks every column and needs none. */
  public boolean isEmpty() {
    return ownRows.isEmpty() && specimen.sample().complete();
  }

  /** Returns how many fields a row may have. */
  public int width() {
    return evidence.width.get();
  }

  /** Returns the pairs among the header's names. */
  public List<Sides> pairs() {
    return evidence.pairs.get();
  }

  /** Returns the file's columns, and then those of its directories. */
  public Columns columns() {
    return evidence.columns.get();
  }

  public Columns where(Predicate<Column> test) {
    return columns().where(test);
  }

  public Columns named(Predicate<Name> test) {
    return columns().named(test);
  }

  public Columns data() {
    return where(Column::isData);
  }

  /** Returns the columns as a data frame prints them: after its index, if that tells anything. */
  public Columns printed() {
    return where(Column::isTellingIndex).and(columns().without(Column::isIndex));
  }

  public Column printed(int place) {
    return printed().skip(place).first().orElseGet(() -> column(place));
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

  /** Tells whether {@code --columns} names any. */
  public boolean hasAsked() {
    return !options().columns().isEmpty();
  }

  /** Tells whether these are two columns that differ, as far as there are rows to show it. */
  public boolean areTwo(List<Column> columns) {
    return columns.size() == 2 && (columns.get(0).index() != columns.get(1).index() || isEmpty());
  }

  public AskedColumns asked() {
    return new AskedColumns(this);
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

  /** Starts the rules that settle a matter. Those of the empty matter go unnamed. */
  public <T> Guess<T> guess(String matter) {
    return new Guess<>(rule -> specimen.credit(matter, rule), this::fault);
  }

  /** Records a choice that could change the answer, with any option that makes another. */
  @FormatMethod
  public void mention(String option, @FormatString String choice, Object... shown) {
    reading().guess(String.format(choice, shown), option);
  }

  /** Refuses the layout, at the first row of data. */
  public InputException fault(String cause) {
    return specimen.fault(ownRows.isEmpty() ? 1 : ownRows.get(0).line().number(), cause);
  }

  @FormatMethod
  public InputException fault(String cause, Object... shown) {
    return fault(String.format(cause, shown));
  }

  /** Starts to say what each column is for. */
  public Roles readAs(String format) {
    return new Roles(this, format);
  }

  /** For a format whose rows have no columns. */
  public Framing framing() {
    return readAs("").framing(Appended.NONE);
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

  Comments comments() {
    return cutting.comments();
  }

  List<SampleRow> ownRows() {
    return ownRows;
  }

  Table under(Heading other) {
    return new Table(specimen, cutting, other);
  }

  Table judgedBy(Evidence pooled) {
    return new Table(specimen, cutting, heading, pooled);
  }

  boolean hasShapeOf(Table other) {
    return syntax().dialect() == other.syntax().dialect()
        && names().equals(other.names())
        && Partitions.of(specimen).names().equals(Partitions.of(other.specimen).names());
  }
}
