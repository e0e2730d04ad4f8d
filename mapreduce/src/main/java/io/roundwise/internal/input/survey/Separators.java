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
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the separator that cuts a sample best. */
record Separators(
    Sample sample, Predicate<Sample.Line> isRemark, ReadOptions options, Expected expected) {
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
  Grid cut() {
    Sample masked = withoutQuotedMarks();
    Grid grid = new Separators(masked, isRemark, options, expected).choose();
    return masked.equals(sample) ? grid : Grid.cut(sample, grid.syntax(), isRemark);
  }

  private Sample withoutQuotedMarks() {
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

  private Grid choose() {
    Syntax syntax = Nesting.of(sample, isRemark, options, expected);
    Format format = options.format();
    if (format == Format.EDGES || format == Format.LGL) {
      return cut(syntax, BLANKS);
    } else if (format == Format.TSV) {
      return cut(syntax, TABS);
    } else if (format == Format.CSV) {
      return best(syntax, SEMICOLONS, COMMAS, PIPES).orElseGet(() -> cut(syntax, COMMAS));
    }
    Optional<Grid> marked = best(syntax, HIVE, TABS, SEMICOLONS, COMMAS, PIPES);
    if (marked.isEmpty() && expected == Expected.SETS) {
      marked = best(syntax, HIVE_ITEMS);
    }
    Grid blanks = cut(syntax, BLANKS);
    boolean csv = sample.text().file().baseName().endsWith(".csv");
    if (expected == Expected.VERTICES || expected == Expected.NUMBERS) {
      return oneColumn(syntax, marked, blanks, csv);
    }
    if (marked.isEmpty()) {
      return csv && splitShare(blanks) < 0.5 ? cut(syntax, COMMAS) : blanks;
    }
    return areBlanksBetter(marked.get(), blanks) ? blanks : withLooseTabs(marked.get());
  }

  /** A whole line is one name or one number, unless something shows that it has columns. */
  private Grid oneColumn(Syntax syntax, Optional<Grid> marked, Grid blanks, boolean csv) {
    boolean numbered = blanks.share(row -> Cell.isNumber(row.get(0))) >= 0.5;
    Grid lines = cut(syntax, TABS);
    if (expected == Expected.NUMBERS && !csv && lines.share(SampleRow::isAllNumbers) >= 0.5) {
      return lines;
    }
    return marked
        .filter(
            grid ->
                csv
                    || grid.syntax().dialect() == HIVE
                    || grid.share(SampleRow::hasNumber) >= 0.5
                    || grid.rows().get(0).cells().stream().map(Name::of).anyMatch(Name::isVertex))
        .orElseGet(() -> numbered ? blanks : csv ? cut(syntax, COMMAS) : lines);
  }

  private Optional<Grid> best(Syntax syntax, Dialect... dialects) {
    List<Grid> grids =
        List.of(dialects).stream()
            .filter(this::occurs)
            .filter(dialect -> dialect != COMMAS || !areCommasDecimal())
            .map(dialect -> cut(syntax, dialect))
            .toList();
    // A set or a list of neighbours may have one item, so a separator need not be on most lines.
    boolean ragged = expected == Expected.SETS || options.format() == Format.ADJACENCY;
    double most = grids.stream().mapToDouble(Separators::splitShare).max().orElse(0);
    double enough = Math.max(ragged ? 0.1 : 0.5, most / 2);
    return grids.stream().filter(grid -> splitShare(grid) >= enough).max(BY_FIT);
  }

  private boolean areCommasDecimal() {
    return options.decimalMark() == DecimalMark.COMMA && !expected.allowsNames();
  }

  private boolean occurs(Dialect dialect) {
    return sample.lines().stream()
        .anyMatch(line -> line.latin1().indexOf(dialect.separator()) >= 0);
  }

  private Grid cut(Syntax syntax, Dialect dialect) {
    return Grid.cut(sample, syntax.with(dialect), isRemark);
  }

  /** Blanks win where commas are decimal marks, and where tabs and spaces mix among numbers. */
  private static boolean areBlanksBetter(Grid marked, Grid blanks) {
    double spaced = marked.share(row -> row.cells().stream().anyMatch(cell -> cell.contains(" ")));
    if (marked.syntax().dialect() == TABS) {
      Grid below = belowWords(blanks);
      boolean mixed =
          marked.rows().stream()
              .skip(blanks.rows().size() - below.rows().size())
              .anyMatch(row -> row.line().latin1().stripTrailing().contains(" "));
      boolean numbered =
          blanks.share(row -> row.startsWithIntegers(2)) >= 0.5
              && marked.share(row -> row.get(0).contains(" ")) >= 0.5;
      return numbered
          || (below.share(SampleRow::isAllNumbers) == 1
              && (mixed || below.isRegular())
              && !belowWords(marked).isRegular());
    }
    Predicate<SampleRow> marksAreInNumbers =
        row ->
            (row.width() > 2 || row.isAllNumbers())
                && row.cells().stream()
                    .allMatch(cell -> MARK.matchesNoneOf(cell) || isInnerMark(cell));
    boolean marksPartCells =
        marked.isRegular()
            && blanks.share(row -> row.cells().stream().anyMatch(Separators::joinsCells)) > 0;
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
  private Grid withLooseTabs(Grid grid) {
    if (grid.syntax().dialect() != TABS) {
      return grid;
    }
    Grid loose = cut(grid.syntax(), Dialect.TABS_OR_BLANKS);
    return belowWords(loose).share(SampleRow::isAllNumbers) == 1 ? loose : grid;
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
    boolean cutsDecimal =
        IntStream.range(1, row.width())
            .anyMatch(
                i -> row.get(i - 1).matches(".*;[-+]?[\\d.]+") && row.get(i).matches("\\d+(;.*)?"));
    return cutsDecimal
        || row.cells().stream()
            .anyMatch(
                cell ->
                    STRONGER.matchesAnyOf(cell)
                        || (!cell.isEmpty() && MARK.matches(cell.charAt(cell.length() - 1))));
  }

  private static long numbers(Grid grid) {
    return grid.rows().stream().flatMap(row -> row.cells().stream()).filter(Cell::isNumber).count();
  }

  private static double splitShare(Grid grid) {
    return grid.share(row -> row.width() > 1);
  }
}
