package io.roundwise.internal.input.survey;

import static io.roundwise.internal.input.survey.HeaderEvidence.Verdict.DATA;
import static io.roundwise.internal.input.survey.HeaderEvidence.Verdict.EITHER;
import static io.roundwise.internal.input.survey.HeaderEvidence.Verdict.HEADER;
import static io.roundwise.internal.input.survey.HeaderEvidence.Verdict.LIKELY;
import static io.roundwise.internal.input.survey.HeaderNames.DIGIT;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.roundwise.internal.input.survey.Heading.Hint;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.Dialect;
import io.roundwise.internal.input.text.InputFile;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Weighs whether a row names the columns of the rows below it. */
final class HeaderEvidence {
  /** Fewer rows than this may have a pattern by chance. */
  private static final int ENOUGH_ROWS = 5;

  private static final String NO_SIGN = "none, as nothing sets the row apart";

  enum Verdict {
    HEADER,
    /** A header, unless its names turn up as vertices. */
    LIKELY,
    EITHER,
    DATA
  }

  private final HeaderNames names;
  private final Expected expected;
  private final SampleRow row;
  private final Grid below;
  private final Optional<Sides> sides;

  /** The cells below that would be vertices or items. */
  private final List<String> ids;

  HeaderEvidence(Specimen specimen, SampleRow row, Grid below) {
    this.names = new HeaderNames(specimen, row, below);
    this.expected = specimen.expected();
    this.row = row;
    this.below = below;
    this.sides = names.sides();
    int last = sides.map(pair -> Math.max(pair.first(), pair.second())).orElse(1);
    int width = expected == Expected.SETS ? Integer.MAX_VALUE : last + 1;
    this.ids =
        below.rows().stream()
            .filter(each -> !each.repeats(row.cells()))
            .flatMap(each -> each.cells().stream().limit(width))
            .toList();
  }

  Verdict weigh(Guess<Verdict> guess, Hint hint) {
    guess
        .when("an option names one of the row's cells", names.areAskedFor(), HEADER)
        .when("none, as the row is a title", isTitle(), DATA)
        .when("none, as the row has a label and a number", hasLabel(), DATA);
    if (isNumbering()) {
      return weighNumbering(guess, hint);
    }
    return expected.allowsNames() ? weighAmongNames(guess, hint) : weighAmongNumbers(guess);
  }

  private Verdict weighAmongNames(Guess<Verdict> guess, Hint hint) {
    boolean comesBack = comesBack();
    boolean isUnlike = !hasShapeOfData();
    Optional<Sides> pair = sides.filter(any -> isUnlike);
    boolean isSure = pair.isPresent() && !pair.get().areCounted();
    boolean areWords = !row.hasNumber();
    boolean isAlone = isAloneAboveRepeats();
    boolean standsOut = isAlone && (sides.isPresent() || isInAnotherCase());
    return guess
        .when("two names are counterparts", isSure && !comesBack, HEADER)
        .when("the usual names come back", isSure && pair.get().areClassic(), EITHER)
        .when("none, as a name comes back below", comesBack, DATA)
        .when("the names are those of ids", isUnlike && areWords && names.nameIds(), HEADER)
        .when(
            "two names are those of vertices", pair.map(Sides::nameVertices).orElse(false), HEADER)
        .when("all parts start with these words", hint == Hint.ALL_START_ALIKE && areWords, LIKELY)
        .when("none, as the other parts show none", hint != Hint.UNKNOWN, DATA)
        .when("words stand above numbers", this::isAboveNumbers, LIKELY)
        .when("plain words stand above codes", this::isAboveCodes, LIKELY)
        .when("only these names come once, and they stand out", standsOut, LIKELY)
        .when("only these names come once", isAlone, EITHER)
        .when("two names count their columns", pair.isPresent() && !below.rows().isEmpty(), LIKELY)
        .otherwise(NO_SIGN, DATA);
  }

  private Verdict weighAmongNumbers(Guess<Verdict> guess) {
    boolean isSeries = namesASeries();
    boolean startsWithId = row.width() > 1 && (names.name(0).isVertex() || names.name(0).isKey());
    return guess
        .when("a series has a caption", isSeries && (row.hasWord() || row.get(0).isEmpty()), HEADER)
        .when("the row is a series of years", isSeries, EITHER)
        .when("the first name is that of ids", startsWithId && !hasShapeOfData(), HEADER)
        .when("words stand above numbers", isWordsAboveData(), HEADER)
        .otherwise(NO_SIGN, DATA);
  }

  private Verdict weighNumbering(Guess<Verdict> guess, Hint hint) {
    IntPredicate isText = column -> below.share(column, Cell::isWord) > 0.9;
    boolean enough = below.rows().size() >= ENOUGH_ROWS;
    long real = enough ? names.columns().filter(this::hasPoints).count() : 0;
    return guess
        .when("0, 1, ... follow a gap", row.get(0).isEmpty(), HEADER)
        .when("none, as the row is a lone 0", row.width() == 1, DATA)
        .when("all parts start with 0, 1, ...", hint == Hint.ALL_START_ALIKE, HEADER)
        .when("none, as the other parts show none", hint == Hint.STARTS_DIFFER, DATA)
        .when("none, as blanks part 0, 1, ...", below.syntax().dialect() == Dialect.BLANKS, DATA)
        .when("0, 1, ... stand above text", () -> names.columns().anyMatch(isText), HEADER)
        .when("0, 1, ... stand above fractions", enough && real == names.columns().count(), HEADER)
        .when("0, 1, ... stand above some fractions", real > 0, EITHER)
        .otherwise(NO_SIGN, DATA);
  }

  /** Tells whether a row that was taken for data could well have been meant as a header. */
  boolean isWorthAMention() {
    if (isNumbering()) {
      return below.syntax().dialect() == Dialect.COMMAS || (row.width() == 1 && hasPoints(0));
    }
    return expected.allowsNames()
        && (expected != Expected.CLAIMS || names.areOfEarlierLabels())
        && !row.hasNumber()
        && (expected == Expected.SETS || !comesBack())
        && names.specimen().file().role() != InputFile.Role.CHOSEN_VERTICES;
  }

  /** Tells whether the next row is words too, and more of them. */
  private boolean isTitle() {
    return below.rows().size() > 1
        && row.filled().size() == 1
        && below.rows().get(0).filled().size() > 1
        && !below.rows().get(0).any(HeaderEvidence::holdsNumber)
        && below.rows().get(1).hasNumber();
  }

  private boolean hasLabel() {
    String label = below.syntax().label();
    return !label.isEmpty() && row.line().latin1().contains(label) && row.hasNumber();
  }

  /** A data frame without names numbers its columns, after a gap for its index. */
  private boolean isNumbering() {
    int gap = (int) row.cells().stream().takeWhile(String::isEmpty).count();
    return row.width() > gap
        && IntStream.range(gap, row.width())
            .allMatch(i -> row.get(i).equals(Integer.toString(i - gap)))
        && row.width() >= below.widest();
  }

  /** Tells whether the row's numbers are years or 0, 1, 2, above numbers of another sort. */
  private boolean namesASeries() {
    List<Integer> places =
        names.columns().filter(at -> Cell.isNumber(row.get(at))).boxed().toList();
    Column series = new Column(0, "", places.stream().map(row::get).toList());
    if (places.size() < 2
        || expected != Expected.POINTS
        || !series.isEvenlySpaced()
        || series.isConstant()) {
      return false;
    }
    Predicate<String> isYear = cell -> cell.matches("(19|20)\\d\\d");
    if (series.all(isYear) && (places.size() > 2 || !row.isAllNumbers() || row.get(0).isEmpty())) {
      return places.stream().allMatch(column -> below.share(column, isYear) == 0);
    }
    return row.hasWord()
        && series.numbersRows(3)
        && !series.any(cell -> cell.contains("."))
        && places.stream().allMatch(this::hasPoints);
  }

  private boolean hasPoints(int column) {
    return below.share(column, cell -> cell.contains(".")) == 1;
  }

  /** Words are a header above a row of numbers, or alone, as in a part without rows. */
  private boolean isWordsAboveData() {
    if (!row.hasWord() || row.any(HeaderEvidence::holdsNumber)) {
      return false;
    }
    return below.rows().isEmpty()
        || below.rows().stream()
            .limit(below.rows().get(0).width() == row.width() && row.filled().size() > 1 ? 2 : 1)
            .anyMatch(each -> each.any(HeaderEvidence::holdsNumber));
  }

  private static boolean holdsNumber(String cell) {
    return Cell.isNumber(cell)
        || !Cell.unitOf(cell).isEmpty()
        || Cell.isTime(cell)
        || (DIGIT.matchesAnyOf(cell) && Lists.surely(List.of(cell)).isPresent());
  }

  /** Tells whether some columns below are numbers, and the row has none in them, but a word. */
  private boolean isAboveNumbers() {
    String flags = expected == Expected.SETS ? "(?i)true|false|yes|no|[tfyn]" : "(?i)true|false";
    Predicate<String> isValue = cell -> holdsNumber(cell) || cell.matches(flags);
    if (expected == Expected.SETS && !below.isRegular()) {
      return !row.hasNumber() && below.share(SampleRow::hasWord) == 0;
    }
    int[] numeric =
        names
            .columns()
            .filter(column -> below.share(column, isValue) >= 0.5)
            .filter(column -> nearlyAll(column, isValue.or(Cell::isMissing).or(Cell::isTotal)))
            .toArray();
    return IntStream.of(numeric).anyMatch(column -> Cell.isWord(row.get(column)))
        && IntStream.of(numeric).noneMatch(column -> isValue.test(row.get(column)));
  }

  /** Tells whether the row has no digits where every row below has some, as in u17 or a UUID. */
  private boolean isAboveCodes() {
    return below.rows().size() >= ENOUGH_ROWS
        && row.filled().size() == below.usualWidth()
        && !row.any(DIGIT::matchesAnyOf)
        && names.columns().anyMatch(column -> nearlyAll(column, DIGIT::matchesAnyOf));
  }

  /** One odd cell in a long column is more likely a fault than the column's kind. */
  private boolean nearlyAll(int column, Predicate<String> test) {
    return below.share(each -> test.test(each.get(column)) || each.repeats(row.cells())) > 0.95;
  }

  /** Tells whether the row's names would be the only ones that come just once. */
  private boolean isAloneAboveRepeats() {
    if (expected != Expected.EDGES
        || below.rows().size() < 6 * ENOUGH_ROWS
        || row.width() != below.usualWidth()
        || row.any(DIGIT::matchesAnyOf)) {
      return false;
    }
    Set<Multiset.Entry<String>> counts = HashMultiset.create(ids).entrySet();
    return 20 * counts.stream().filter(id -> id.getCount() == 1).count() <= counts.size();
  }

  private boolean isInAnotherCase() {
    Predicate<String> hasCapital = cell -> cell.chars().anyMatch(Character::isUpperCase);
    return ids.stream().noneMatch(hasCapital.test(row.get(0)) ? hasCapital : hasCapital.negate());
  }

  /** Tells whether a name that could be a vertex or an item is one, in some other row. */
  private boolean comesBack() {
    List<String> suspects =
        sides
            .map(pair -> List.of(row.get(pair.first()), row.get(pair.second())))
            .orElse(expected == Expected.SETS ? row.cells() : List.of(row.get(0), row.get(1)));
    return !Collections.disjoint(suspects.stream().filter(Cell::isWord).collect(toSet()), ids);
  }

  /** Tells n1 above n7, or node_a above node_c, from a name above its values. */
  private boolean hasShapeOfData() {
    String name = row.get(sides.map(Sides::first).orElse(0));
    String shape = shape(name);
    // V1 and n1 are usual names for columns, where S1 above T1 is one more vertex.
    return (!shape.equals(name) && ids.stream().map(HeaderEvidence::shape).anyMatch(shape::equals))
        || (name.matches("(?i)[^vxn]\\d")
            && !below.rows().isEmpty()
            && ids.stream().allMatch(id -> id.matches("[A-Za-z]\\d+")));
  }

  private static String shape(String cell) {
    return cell.length() > 40
        ? cell
        : cell.replaceAll("\\d+", "#").replaceAll("(?<![A-Za-z])[A-Za-z]$|(?<=[a-z])[A-Z]$", "?");
  }
}
