package io.roundwise.internal.input.survey;

import static io.roundwise.internal.input.text.Dialect.BLANKS;
import static io.roundwise.internal.input.text.Dialect.COMMAS;
import static io.roundwise.internal.input.text.Dialect.HIVE;
import static io.roundwise.internal.input.text.Dialect.HIVE_ITEMS;
import static io.roundwise.internal.input.text.Dialect.PIPES;
import static io.roundwise.internal.input.text.Dialect.SEMICOLONS;
import static io.roundwise.internal.input.text.Dialect.TABS;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import io.roundwise.internal.input.files.Sample;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.DecimalMark;
import io.roundwise.internal.input.text.Dialect;
import io.roundwise.internal.input.text.Syntax;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the separator that cuts a sample best. */
record Separators(Sample sample, Predicate<Sample.Line> isRemark, Specimen file, Syntax syntax) {
  private static final String CUTS_BEST = "it cuts the lines best";
  private static final CharMatcher MARK = CharMatcher.anyOf(",;|");
  private static final CharMatcher STRONGER = CharMatcher.anyOf("\t\1");

  /** Of two that fit alike, the earlier in this order is taken: it is seldom part of a cell. */
  private static final Comparator<Grid> BY_FIT =
      Comparator.comparing(Separators::isRegularBelowTitles)
          .thenComparing(grid -> grid.share(Separators::holdsAnotherSeparator) < 0.25)
          .thenComparing(grid -> STRONGER.matches(grid.syntax().dialect().separator()))
          .thenComparing(Separators::splitShare)
          .thenComparing(Separators::numbers)
          .thenComparing(Grid::usualWidth);

  /** Its quotes are doubled or escaped, and the sample may end within it. */
  private static final String IN_QUOTES =
      "\"(?:(?:[^\"]++|\"\")*+(?:\"|\\z)|(?:[^\"\\\\]++|\\\\.)*+(?:\"|\\z))";

  /** A quoted field of a CSV, with the separator on at least one side of it. */
  private static final Pattern QUOTED =
      Pattern.compile("(?m)(?<=[,;|]) ?%1$s(?= ?([,;|]|$))|^%1$s(?= ?[,;|])".formatted(IN_QUOTES));

  /** What stands within quotes says nothing about the separator. */
  static Grid cut(Sample sample, Predicate<Sample.Line> isRemark, Specimen file) {
    Sample masked = withoutQuotedMarks(sample);
    Syntax syntax = Nesting.of(masked, isRemark, file.options(), file.expected());
    Dialect dialect = new Separators(masked, isRemark, file, syntax).choose();
    return Grid.cut(sample, syntax.with(dialect), isRemark);
  }

  private static Sample withoutQuotedMarks(Sample sample) {
    String text = sample.lines().stream().map(Sample.Line::latin1).collect(joining("\n"));
    if (text.indexOf('"') < 0) {
      return sample;
    }
    String masked =
        QUOTED
            .matcher(text)
            .replaceAll(
                field ->
                    Matcher.quoteReplacement(STRONGER.or(MARK).replaceFrom(field.group(), '.')));
    List<Sample.Line> lines = new ArrayList<>();
    int at = 0;
    for (Sample.Line line : sample.lines()) {
      lines.add(new Sample.Line(masked.substring(at, at + line.latin1().length()), line.through()));
      at += line.latin1().length() + 1;
    }
    return new Sample(sample.text(), lines, sample.complete());
  }

  private Dialect choose() {
    Format format = file.options().format();
    Guess<Dialect> guess =
        file.<Dialect>guess("separator")
            .when("--format says so", format == Format.EDGES || format == Format.LGL, BLANKS)
            .when("--format says so", format == Format.TSV, TABS);
    if (format == Format.CSV) {
      return guess
          .rule(CUTS_BEST, best(SEMICOLONS, COMMAS, PIPES).map(Separators::mark))
          .otherwise("--format says so", COMMAS);
    }
    Optional<Grid> marked =
        best(HIVE, TABS, SEMICOLONS, COMMAS, PIPES)
            .or(() -> file.expected() == Expected.SETS ? best(HIVE_ITEMS) : Optional.empty());
    Grid blanks = cut(BLANKS);
    boolean csv = file.file().baseName().endsWith(".csv");
    if (file.expected() == Expected.VERTICES || file.expected() == Expected.NUMBERS) {
      // A whole line is one name or one number, unless something shows that it has columns.
      boolean areNumbers =
          file.expected() == Expected.NUMBERS && cut(TABS).share(SampleRow::isAllNumbers) >= 0.5;
      return guess
          .when("each line is a number", areNumbers && !csv, TABS)
          .rule(CUTS_BEST, marked.filter(grid -> csv || hasColumns(grid)).map(Separators::mark))
          .when("the lines start with numbers", blanks.share(0, Cell::isNumber) >= 0.5, BLANKS)
          .when("the file is called .csv", csv, COMMAS)
          .otherwise("each line is one cell", TABS);
    } else if (marked.isEmpty()) {
      return guess
          .when("the file is called .csv", csv && splitShare(blanks) < 0.5, COMMAS)
          .otherwise("no mark is on enough lines", BLANKS);
    }
    return guess
        .when("blanks beat any mark", () -> areBlanksBetter(marked.get(), blanks), BLANKS)
        .when("tabs part numbers", () -> mayMixTabsAndSpaces(marked.get()), Dialect.TABS_OR_BLANKS)
        .otherwise(CUTS_BEST, mark(marked.get()));
  }

  private static Dialect mark(Grid grid) {
    return grid.syntax().dialect();
  }

  private static boolean hasColumns(Grid grid) {
    return mark(grid) == HIVE
        || grid.share(SampleRow::hasNumber) >= 0.5
        || grid.rows().get(0).any(cell -> Name.of(cell).isVertex());
  }

  private Optional<Grid> best(Dialect... dialects) {
    boolean areCommasDecimal =
        file.options().decimalMark() == DecimalMark.COMMA && !file.expected().allowsNames();
    List<Grid> grids =
        Stream.of(dialects)
            .filter(dialect -> occurs(dialect) && !(dialect == COMMAS && areCommasDecimal))
            .map(this::cut)
            .toList();
    // A set or a list of neighbours may have one item, so a separator need not be on most lines.
    boolean ragged =
        file.expected() == Expected.SETS || file.options().format() == Format.ADJACENCY;
    double most = grids.stream().mapToDouble(Separators::splitShare).max().orElse(0);
    double enough = Math.max(ragged ? 0.1 : 0.5, most / 2);
    return grids.stream().filter(grid -> splitShare(grid) >= enough).max(BY_FIT);
  }

  private boolean occurs(Dialect dialect) {
    return sample.lines().stream()
        .anyMatch(line -> line.latin1().indexOf(dialect.separator()) >= 0);
  }

  private Grid cut(Dialect dialect) {
    return Grid.cut(sample, syntax.with(dialect), isRemark);
  }

  /** Blanks win where commas are decimal marks, and where tabs and spaces mix among numbers. */
  private static boolean areBlanksBetter(Grid marked, Grid blanks) {
    double spaced = marked.share(row -> row.any(cell -> cell.contains(" ")));
    if (mark(marked) == TABS) {
      Grid below = belowWords(blanks);
      boolean mixed =
          marked.rows().stream()
              .skip(blanks.rows().size() - below.rows().size())
              .anyMatch(row -> row.line().latin1().stripTrailing().contains(" "));
      boolean numbered =
          blanks.share(row -> row.startsWithIntegers(2)) >= 0.5
              && marked.share(0, cell -> cell.contains(" ")) >= 0.5;
      return numbered
          || (below.share(SampleRow::isAllNumbers) == 1
              && (mixed || below.isRegular())
              && !belowWords(marked).isRegular());
    }
    Predicate<SampleRow> marksAreInNumbers =
        row ->
            (row.width() > 2 || row.isAllNumbers())
                && row.all(cell -> MARK.matchesNoneOf(cell) || isInnerMark(cell));
    boolean marksPartCells =
        marked.isRegular() && blanks.share(row -> row.any(Separators::joinsCells)) > 0;
    return spaced >= 0.5 && blanks.share(marksAreInNumbers) > 0.5 && !marksPartCells;
  }

  /** As in id,phone: the mark is neither a number's nor, with a blank after it, a sentence's. */
  private static boolean joinsCells(String word) {
    return MARK.matchesAnyOf(MARK.trimFrom(word)) && !Cell.isNumber(word) && !Cell.isAmount(word);
  }

  private static boolean isInnerMark(String cell) {
    return Cell.isNumber(cell) && !cell.endsWith(",") && !cell.startsWith(",");
  }

  /** Lines below the sample may mix tabs and spaces. */
  private boolean mayMixTabsAndSpaces(Grid grid) {
    return mark(grid) == TABS
        && belowWords(cut(Dialect.TABS_OR_BLANKS)).share(SampleRow::isAllNumbers) == 1;
  }

  private static Grid belowWords(Grid grid) {
    int first = Iterables.indexOf(grid.rows(), SampleRow::hasNumber);
    return grid.from(first < 0 ? grid.rows().size() : first);
  }

  private static boolean isRegularBelowTitles(Grid grid) {
    Grid below = grid.from(Iterables.indexOf(grid.rows(), row -> row.width() > 1));
    int usual = below.usualWidth();
    return below.share(row -> row.width() == usual) >= 0.9;
  }

  private static boolean holdsAnotherSeparator(SampleRow row) {
    IntPredicate cutsDecimal =
        i -> row.get(i - 1).matches(".*;[-+]?[\\d.]+") && row.get(i).matches("\\d+(;.*)?");
    return IntStream.range(1, row.width()).anyMatch(cutsDecimal)
        || row.any(STRONGER::matchesAnyOf)
        || row.any(cell -> !cell.isEmpty() && MARK.matches(cell.charAt(cell.length() - 1)));
  }

  private static long numbers(Grid grid) {
    return grid.rows().stream().flatMap(row -> row.cells().stream()).filter(Cell::isNumber).count();
  }

  private static double splitShare(Grid grid) {
    return grid.share(row -> row.width() > 1);
  }
}
