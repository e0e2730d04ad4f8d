package io.roundwise.internal.input.survey;

import io.roundwise.internal.input.files.Layout;
import io.roundwise.internal.input.files.Sample;
import io.roundwise.internal.input.survey.HeaderEvidence.Verdict;
import io.roundwise.internal.input.text.Brackets;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.output.parts.OutputFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a table's header: below any titles, above any units, or in the last comment. */
record Headings(Specimen specimen, Cutting cutting, Heading.Hint hint) {
  private static final int MOST_TITLES = 9;
  private static final Pattern TYPE_OR_NO_UNIT =
      Pattern.compile("(?i)|-+|id|u?(big|small)?int(eger|\\d*)|long|str(ing)?|varchar|text");

  Heading find(Layout.Header above) {
    Boolean asked = specimen.options().header();
    Heading none = Heading.of(List.of(), above);
    if (rows().isEmpty()) {
      return none;
    }
    Heading first = Heading.of(rows().get(0).cells(), rows().get(0).line().through());
    Guess<Heading> guess = specimen.guess("header");
    return guess
        .when("a result in CSV has one", OutputFormat.isCsvResult(specimen.file()), first)
        .when("none, as --no-header says", Boolean.FALSE.equals(asked), none)
        .when("none, as in any result", asked == null && specimen.file().isResult(), none)
        .verdict()
        .or(() -> byEvidence(asked != null))
        .orElseGet(
            () ->
                asked == null
                    ? withoutRow(above)
                    : guess.otherwise("--header says so", at(0, false)));
  }

  /** Takes the first row that the evidence does not show to be data, or a title. */
  private Optional<Heading> byEvidence(boolean isAsked) {
    for (int row = 0; row < Math.min(rows().size(), MOST_TITLES + 1); row++) {
      Guess<Verdict> guess = specimen.guess(row == 0 ? "header" : "header in row " + (row + 1));
      Verdict verdict = mayBeHeader(row) ? evidence(row).weigh(guess, hint) : Verdict.DATA;
      if (verdict == Verdict.EITHER && !isAsked) {
        throw specimen.headerOrData(rows().get(row), "be a header or data");
      } else if (verdict != Verdict.DATA) {
        return Optional.of(at(row, !isAsked && verdict == Verdict.LIKELY));
      }
    }
    return Optional.empty();
  }

  private List<SampleRow> rows() {
    return cutting.grid().rows();
  }

  private HeaderEvidence evidence(int row) {
    return new HeaderEvidence(specimen, rows().get(row), cutting.grid().from(row + 1));
  }

  /**
   * Any row of words could be a set, so only numbers below a header, or a regular table of buckets,
   * show that a title is none.
   */
  private boolean mayBeHeader(int row) {
    return isBelowTitles(row)
        && (row == 0
            || specimen.expected() != Expected.SETS
            || (specimen.options().buckets() && cutting.grid().from(row).isRegular())
            || cutting.grid().from(row + 1).share(SampleRow::hasNumber) > 0.5);
  }

  /** A title starts with text, and does not fill the table's columns. */
  private boolean isBelowTitles(int row) {
    SampleRow header = rows().get(row);
    return rows().subList(0, row).stream()
        .allMatch(
            above ->
                !Cell.isNumber(above.get(0))
                    && (above.filled().size() != header.filled().size()
                        || above.width() != header.width())
                    && (cutting.grid().syntax().dialect().splitsAtBlanks()
                        || above.width() != header.width()
                        || (above.filled().size() <= 2 && !above.hasNumber())));
  }

  private Heading at(int row, boolean doubtful) {
    SampleRow header = rows().get(row);
    List<String> notes = new ArrayList<>();
    String title = row > 0 ? ", and what is above it for a title" : "";
    notes.add("Took %s for a header%s%s.".formatted(header, title, override("--no-header")));
    int last = isUnits(row + 1) ? row + 1 : row;
    if (last > row) {
      notes.add("Took the row below it, %s, for units.".formatted(rows().get(last)));
    }
    List<String> names = names(header, cutting.grid().from(last + 1));
    return new Heading(names, header.cells(), rows().get(last).line().through(), doubtful, notes);
  }

  private List<String> names(SampleRow header, Grid body) {
    if (hasRowNames(header, body)) {
      return Stream.concat(Stream.of(""), header.cells().stream()).toList();
    }
    // A lone cell is a title, and names that hold spaces cannot be told apart by blanks.
    boolean fits =
        cutting.grid().syntax().dialect().splitsAtBlanks()
            ? header.width() == body.usualWidth()
                || (header.width() < body.usualWidth() && !Sides.among(header.cells()).isEmpty())
            : header.width() > 1 || body.usualWidth() == 1;
    return fits || body.rows().isEmpty() ? header.cells() : List.of();
  }

  /** R writes the rows' names in a first column that its header lacks. */
  private boolean hasRowNames(SampleRow header, Grid body) {
    Column first = new Column(0, "", body.cells(0));
    boolean oneShort =
        header.width() > 1
            && body.share(row -> row.width() == header.width() + 1) == 1
            && body.share(row -> !row.get(header.width()).isEmpty()) > 0.5;
    if (!oneShort || !first.isDistinct() || first.is(Column.Kind.REAL)) {
      return false;
    }
    boolean quoted =
        body.share(row -> row.line().latin1().startsWith("\"")) == 1
            && header.line().latin1().startsWith("\"");
    Column second = new Column(1, "", body.cells(1));
    boolean endsFollow =
        first.is(Column.Kind.INTEGER)
            && !first.meets(second)
            && second.meets(new Column(2, "", body.cells(2)));
    boolean namesTheLast =
        header.width() > 2
            && Name.of(header.get(header.width() - 1)).isWeight()
            && header.line().latin1().startsWith(" ");
    return !specimen.expected().allowsNames()
        || quoted
        || endsFollow
        || namesTheLast
        || (first.numbersRows(4) && !second.isCounting());
  }

  private boolean isUnits(int row) {
    if (row + 1 >= rows().size() || rows().get(row).width() != rows().get(row - 1).width()) {
      return false;
    }
    SampleRow units = rows().get(row);
    Grid below = cutting.grid().from(row + 1);
    if (units.hasNumber() || units.any(Cell::isAmount)) {
      return false;
    } else if (!specimen.expected().allowsNames()) {
      boolean dashes = units.filled().stream().allMatch("-"::equals);
      return (units.hasWord() || dashes)
          && below.rows().get(0).hasNumber()
          && (units.width() > 1 || Brackets.enclose(units.get(0)));
    }
    // Where a word could be a vertex, only one that no vertex would have counts as a unit.
    return specimen.expected() != Expected.SETS
        && IntStream.range(0, units.width())
            .allMatch(
                column ->
                    TYPE_OR_NO_UNIT.matcher(units.get(column)).matches()
                        || (below.share(column, Cell::isNumber) > 0.5
                            && (column > 1 || Brackets.enclose(units.get(column)))));
  }

  private Heading withoutRow(Layout.Header above) {
    Optional<SampleRow> comment = namesInComment(above);
    if (comment.isEmpty()) {
      boolean couldBeHeader = hint == Heading.Hint.UNKNOWN && evidence(0).isWorthAMention();
      String note = "Took %s for data%s.".formatted(rows().get(0), override("--header"));
      return Heading.of(List.of(), above).noting(couldBeHeader, note);
    }
    SampleRow names = comment.get();
    specimen.credit("names", "the last comment has one for each column");
    boolean isProse = cutting.comments().isProse(names.line().latin1());
    boolean asExpected =
        names.width() == 2 && Sides.among(names.cells()).stream().anyMatch(Sides::lead);
    String note =
        "Took the comment %s for the columns' names%s.".formatted(names, override("--no-header"));
    return Heading.of(names.cells(), isProse ? above : names.line().through())
        .noting(!asExpected, note);
  }

  /** The options reach only INPUT's own files. */
  private String override(String option) {
    return switch (specimen.file().role()) {
      case DATA -> "; %s overrides that".formatted(option);
      case PREVIOUS ->
          option.equals("--header")
              ? "; naming its columns in --previous-columns overrides that"
              : "";
      default -> "";
    };
  }

  private Optional<SampleRow> namesInComment(Layout.Header above) {
    Comments comments = cutting.comments();
    Optional<Sample.Line> last =
        specimen.below(above).lines().stream()
            .takeWhile(line -> line.number() < rows().get(0).line().number())
            .filter(line -> comments.isMarked(line.latin1()))
            .filter(line -> !comments.text(line.latin1()).isBlank())
            .reduce((earlier, later) -> later);
    return last.map(
            line -> {
              String text = comments.text(line.latin1()).replaceFirst("^\\w+: +", "");
              return new SampleRow(Grid.cut(text, cutting.grid().syntax()), line);
            })
        .filter(row -> row.width() == cutting.grid().usualWidth())
        .filter(row -> new HeaderNames(specimen, row, cutting.grid()).nameEveryColumn());
  }
}
