package io.roundwise.internal.input.survey;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import io.roundwise.internal.input.columnar.Footer;
import io.roundwise.internal.input.columnar.TableColumn;
import io.roundwise.internal.input.files.Layout;
import io.roundwise.internal.input.files.Sample;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.text.Dialect;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.Syntax;
import io.roundwise.internal.input.text.Syntax.Trait;
import io.roundwise.mpc.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One file, as each format is asked about it. */
public final class Specimen {

  private final Sample sample;
  private final Reading reading;
  private final Expected expected;
  private final @Nullable Specimens others;

  private final Map<String, String> rules = new LinkedHashMap<>();
  private final Supplier<Table> table = Suppliers.memoize(this::cut);
  private Map<Integer, String> roles = Map.of();

  /** Without the others, the file is judged alone. */
  Specimen(Sample sample, Reading reading, Expected expected, @Nullable Specimens others) {
    this.sample = sample;
    this.reading = reading;
    this.expected = expected;
    this.others = others;
  }

  public Sample sample() {
    return sample;
  }

  /** Tells whether it is Parquet or ORC, which has a table and no lines. */
  public boolean isTyped() {
    return sample.footer() != null;
  }

  public InputFile file() {
    return sample.text().file();
  }

  public Reading reading() {
    return reading;
  }

  public ReadOptions options() {
    return reading.options().forRole(file().role());
  }

  Expected expected() {
    return expected;
  }

  /** Returns the file's rows and columns. Formats that know their own header never ask. */
  public Table table() {
    return table.get();
  }

  /** Returns the table that follows a header which a format has read, under the given names. */
  public Table tableBelow(Sample.Line line, List<String> names) {
    credit("header", "the format has its own");
    return new Table(
        this, Cutting.of(below(line.through()), this), Heading.of(names, line.through()));
  }

  /** Returns the file as rows of words between blanks, with no header. */
  public Table words() {
    return words(new Comments("#", Comments.Tagged.COMMENT), Trait.REMARKS, Layout.Header.NONE);
  }

  /** Returns rows that may start with any word at all, even a quote or a comment's mark. */
  public Table wordsBelow(Sample.Line line) {
    return words(Comments.NONE, Trait.NO_QUOTES, line.through());
  }

  private Table words(Comments comments, Trait trait, Layout.Header above) {
    Cutting cutting = Cutting.known(sample, comments, Syntax.plain(Dialect.BLANKS).with(trait));
    return new Table(this, cutting, Heading.of(List.of(), above));
  }

  /**
   * Tells whether this is the format that was asked for, or none was and the file looks like it.
   */
  public boolean is(Format format, Predicate<Specimen> looksLikeIt) {
    if (isTyped() && !format.suitsTypedTables()) {
      return false;
    }
    return options().format() == null
        ? file().role() == InputFile.Role.DATA && !file().isResult() && looksLikeIt.test(this)
        : options().format() == format && !file().isResult();
  }

  /** Tells whether nothing has been said that would settle how the columns are used. */
  public boolean isOpenToGuesses() {
    ReadOptions options = options();
    return options.format() == null
        && options.columns().isEmpty()
        && options.weightColumn() == null
        && !options.verbatim()
        && file().role() == InputFile.Role.DATA
        && !file().isResult();
  }

  public Optional<Sample.Line> firstLine() {
    return sample.lines().stream().filter(line -> !line.latin1().isBlank()).findFirst();
  }

  /** Refuses the file's layout. */
  public InputException fault(long line, String cause) {
    return isTyped()
        ? new InputException(file().name() + ": " + cause + Reading.SEE_PREVIEW)
        : InputException.at(file().name(), line, cause + Reading.SEE_PREVIEW);
  }

  /** Refuses a row that may be read in two ways. */
  public InputException headerOrData(SampleRow row, String readings) {
    return fault(row.line().number(), row + " may " + readings + "; give --header or --no-header");
  }

  /** Returns the name of the rule that spoke, by the matter that it settled. */
  public Map<String, String> rules() {
    return rules;
  }

  /** Starts the rules for a matter that comes before there is a table. */
  <T> Guess<T> guess(String matter) {
    return new Guess<>(rule -> credit(matter, rule), cause -> fault(1, cause));
  }

  void credit(String matter, String rule) {
    if (!matter.isEmpty()) {
      rules.put(matter, rule);
    }
  }

  Optional<TableColumn> typeOf(String name) {
    Footer footer = sample.footer();
    return footer == null
        ? Optional.empty()
        : Optional.of(footer.indexOf(name)).filter(index -> index >= 0).map(footer.columns()::get);
  }

  void refuseTextFormats() {
    Footer footer = sample.footer();
    Format format = options().format();
    if (footer != null && format != null && !format.suitsTypedTables() && !file().isResult()) {
      throw fault(
          1, "the file is %s, so --format %s does not apply".formatted(footer.format(), format));
    }
  }

  /** Records how the file is understood, which says what must be read of a typed table. */
  void settle(Reading.View view) {
    roles = view.roles();
    reading.show(file(), view);
  }

  /** Returns the file as tasks will read it, but for its layout. */
  TextFile toRead() {
    return isTyped()
        ? sample.text().with(requireNonNull(others).typed.toRead(this, roles))
        : sample.text();
  }

  Sample below(Layout.Header above) {
    List<Sample.Line> below =
        sample.lines().stream().filter(line -> line.number() > above.lines()).toList();
    return new Sample(sample.text(), below, sample.complete());
  }

  /** Returns the table as the file alone shows it, but for what all parts must share. */
  Table cutAlone(Heading.Hint hint) {
    // Excel may name the separator in a line of its own.
    Layout.Header above =
        firstLine()
            .filter(line -> line.latin1().matches("\"?sep=.\"?") && !options().verbatim())
            .map(Sample.Line::through)
            .orElse(Layout.Header.NONE);
    Cutting cutting = Cutting.of(below(above), this);
    return new Table(this, cutting, new Headings(this, cutting, hint).find(above));
  }

  Heading.Hint hint() {
    return others == null || isTyped() ? Heading.Hint.UNKNOWN : others.siblings.hintFor(file());
  }

  private Table cut() {
    Table found =
        others == null
            ? cutAlone(hint())
            : isTyped() ? others.typed.of(this) : others.siblings.complete(cutAlone(hint()));
    found.heading().notes().forEach(reading::note);
    reading.show(file(), new Reading.View("a table", found, Map.of()));
    return found;
  }
}
