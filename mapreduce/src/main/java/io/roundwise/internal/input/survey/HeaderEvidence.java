package io.roundwise.internal.input.survey;

import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.Dialect;
import io.roundwise.internal.input.text.InputFile;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Weighs whether a row names the columns of the rows below it. */
record HeaderEvidence(Specimen specimen, SampleRow row, Grid below) {
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');
  private static final int MOST_COLUMNS = 100;

  /** Fewer rows than this may have a pattern by chance. */
  static final int ENOUGH_ROWS = 5;

  enum Verdict {
    HEADER,
    /** A header, unless its names turn up as vertices. */
    LIKELY_HEADER,
    EITHER,
    DATA
  }

  Verdict weigh(Heading.Hint hint) {
    if (isAskedFor()) {
      return Verdict.HEADER;
    } else if (isTitle() || hasLabel()) {
      return Verdict.DATA;
    } else if (numeric().isNumbering()) {
      return numeric().weighNumbering(hint);
    } else if (!expected().allowsNames() && numeric().namesASeries()) {
      return row.hasWord() || row.get(0).isEmpty() ? Verdict.HEADER : Verdict.EITHER;
    } else if (!expected().allowsNames()) {
      return namesNumbers() ? Verdict.HEADER : Verdict.DATA;
    }
    Optional<Sides> sides = sides();
    if (sides.isPresent()
        && sides.get().strength() != Sides.Strength.COUNTED
        && !hasShapeOfData()) {

      return !comesBack()
          ? Verdict.HEADER
          : sides.get().areClassic() ? Verdict.EITHER : Verdict.DATA;
    } else if (comesBack()) {
      return Verdict.DATA;
    } else if (namesIds()
        || (sides.isPresent() && sides.get().nameVertices() && !hasShapeOfData())) {
      return Verdict.HEADER;
    }
    if (hint == Heading.Hint.UNKNOWN && isAloneAboveRepeats() && !isAboveNumbers()) {
      return isInAnotherCase() || sides.isPresent() ? Verdict.LIKELY_HEADER : Verdict.EITHER;
    }
    boolean likely =
        switch (hint) {
          case STARTS_DIFFER -> false;
          case ALL_START_ALIKE -> !row.hasNumber();
          case UNKNOWN ->
              isAboveNumbers()
                  || isAboveCodes()
                  || (sides.isPresent() && !below.rows().isEmpty() && !hasShapeOfData());
        };
    return likely ? Verdict.LIKELY_HEADER : Verdict.DATA;
  }

  /** Tells whether a row that was taken for data could well have been meant as a header. */
  boolean isWorthAMention() {
    return numeric().isNumbering()
        ? below.syntax().dialect() == Dialect.COMMAS
            || (row.width() == 1 && below.share(each -> each.get(0).contains(".")) == 1)
        : expected().allowsNames()
            && (expected() != Expected.CLAIMS || holdsEarlierLabels())
            && !row.hasNumber()
            && (expected() == Expected.SETS || !comesBack())
            && specimen.file().role() != InputFile.Role.CHOSEN_VERTICES;
  }

  /** Tells a comment that lists the columns from a sentence with as many words. */
  boolean namesEveryColumn() {
    List<Sides> pairs = Sides.among(row.cells());
    if (isAskedFor()) {
      return true;
    } else if (expected() == Expected.SETS || !row.cells().stream().allMatch(Cell::isWord)) {
      return false;
    }
    IntPredicate isKnown =
        column ->
            name(column).isKey()
                || name(column).isMeasure()
                || name(column).isLabel()
                || (name(column).isRowNumber() && !name(column).parts().isEmpty())
                || (!expected().allowsNames() && row.get(column).matches("[A-Za-z]\\d*"))
                || pairs.stream()
                    .anyMatch(pair -> pair.first() == column || pair.second() == column);
    boolean leads = pairs.size() == 1 && pairs.get(0).first() == 0 && pairs.get(0).second() == 1;
    return (pairs.size() == 1 || !expected().allowsNames())
        && (leads || IntStream.range(0, row.width()).allMatch(isKnown));
  }

  private NumericHeader numeric() {
    return new NumericHeader(expected(), row, below);
  }

  private Expected expected() {
    return specimen.expected();
  }

  private Name name(int column) {
    return Name.of(row.get(column));
  }

  /** Tells whether the next row is words too, and more of them. */
  private boolean isTitle() {
    return below.rows().size() > 1
        && row.filled().size() == 1
        && below.rows().get(0).filled().size() > 1
        && below.rows().get(0).cells().stream().noneMatch(HeaderEvidence::holdsNumber)
        && below.rows().get(1).hasNumber();
  }

  private boolean hasLabel() {
    String label = below.syntax().label();
    return !label.isEmpty() && row.line().latin1().contains(label) && row.hasNumber();
  }

  private boolean isAskedFor() {
    return specimen.options().titles().stream()
        .filter(AskedColumns::isTitle)
        .anyMatch(title -> AskedColumns.indexOf(title, row.cells()) >= 0);
  }

  private Optional<Sides> sides() {
    if (expected().allowsOneCell()) {
      return Optional.empty();
    }
    List<String> names =
        Stream.concat(row.cells().stream(), Partitions.of(specimen).names().stream()).toList();
    return Sides.among(names).stream()
        .filter(
            sides ->
                row.hasNumber()
                    ? sides.alike() && (sides.areClassic() || endsWithUnnamedColumn(sides))
                    : sides.alike() || sides.areClassic())
        .filter(sides -> Math.min(sides.first(), sides.second()) < row.width())
        .findFirst();
  }

  /** A data frame calls such a column 0, as in level_0, level_1, 0. */
  private boolean endsWithUnnamedColumn(Sides sides) {
    return row.width() == 3
        && row.get(2).equals("0")
        && sides.stem().parts().stream().anyMatch(part -> part.length() > 1);
  }

  /** Tells whether the row's names would be the only ones that come just once. */
  private boolean isAloneAboveRepeats() {
    if (expected() != Expected.EDGES
        || below.rows().size() < 6 * ENOUGH_ROWS
        || row.width() != below.usualWidth()
        || row.cells().stream().anyMatch(DIGIT::matchesAnyOf)
        || isAboveCodes()) {
      return false;
    }
    Multiset<String> names = HashMultiset.create(cellsBelow().toList());
    return 20 * names.entrySet().stream().filter(name -> name.getCount() == 1).count()
        <= names.elementSet().size();
  }

  private boolean isInAnotherCase() {
    Predicate<String> hasCapital = cell -> cell.chars().anyMatch(Character::isUpperCase);
    boolean own = hasCapital.test(row.get(0));
    return cellsBelow().noneMatch(cell -> hasCapital.test(cell) == own);
  }

  private boolean namesIds() {
    List<Name> names = row.cells().stream().limit(MOST_COLUMNS).map(Name::of).toList();
    if (row.hasNumber() || hasShapeOfData()) {
      return false;
    }
    return switch (expected()) {
      case VERTICES -> names.stream().anyMatch(name -> name.isVertex() || name.isKey());
      case SETS ->
          names.get(0).isKey()
              || (row.width() <= 2 && names.get(row.width() - 1).isItems())
              || (specimen.options().buckets()
                  && names.stream().anyMatch(name -> name.isBucket() && name.parts().size() == 1));
      case CLAIMS ->
          (names.stream().anyMatch(Name::isVertex) && names.stream().anyMatch(Name::isLabel))
              || (holdsEarlierLabels()
                  && (below.rows().isEmpty()
                      ? namesIdsAndGroups(names)
                      : columns().anyMatch(this::namesGroups)));
      default ->
          names.stream().filter(Name::isKey).count() >= 2
              || (row.width() == 2 && namesAVertexAndMore(names))
              || (below.rows().isEmpty()
                  && names.stream()
                      .anyMatch(
                          name -> name.isWeight() || name.isMatchScore() || name.isDistance()));
    };
  }

  /** Key and name are plain words too, so they need a second sign. */
  private boolean namesAVertexAndMore(List<Name> names) {
    return row.get(0).matches("(?i)id|node|vertex")
        || (names.get(0).isVertex() && names.get(1).isItems())
        || names.stream().allMatch(name -> name.mentionsVertex() && name.parts().size() > 1);
  }

  private boolean holdsEarlierLabels() {
    return specimen.file().role() == InputFile.Role.PREVIOUS;
  }

  private static boolean namesIdsAndGroups(List<Name> names) {
    return names.stream().anyMatch(Name::isGroup)
        && names.stream().anyMatch(name -> name.isKey() && !name.isGroup());
  }

  /** Labels may be called group-a and group-b themselves. */
  private boolean namesGroups(int column) {
    return name(column).isGroup()
        && DIGIT.matchesNoneOf(row.get(column))
        && (name(column).isKey()
            || name(column).parts().size() == 1
            || below.share(each -> Name.of(each.get(column)).isGroup()) == 0);
  }

  /** Words are a header above a row of numbers, or alone, as in a part without rows. */
  private boolean namesNumbers() {
    boolean labelled =
        row.width() > 1 && (name(0).isVertex() || name(0).isKey()) && !hasShapeOfData();
    boolean aboveData =
        below.rows().isEmpty()
            || below.rows().stream()
                .limit(
                    below.rows().get(0).width() == row.width() && row.filled().size() > 1 ? 2 : 1)
                .flatMap(each -> each.cells().stream())
                .anyMatch(HeaderEvidence::holdsNumber);
    return labelled
        || (row.hasWord()
            && row.cells().stream().noneMatch(HeaderEvidence::holdsNumber)
            && aboveData);
  }

  private static boolean holdsNumber(String cell) {
    return Cell.isNumber(cell)
        || !Cell.unitOf(cell).isEmpty()
        || Cell.isTime(cell)
        || (DIGIT.matchesAnyOf(cell) && Lists.surely(List.of(cell)).isPresent());
  }

  /** Tells whether some columns below are numbers, and the row has none in them, but a word. */
  private boolean isAboveNumbers() {
    String flags = expected() == Expected.SETS ? "(?i)true|false|yes|no|[tfyn]" : "(?i)true|false";
    Predicate<String> isValue = cell -> holdsNumber(cell) || cell.matches(flags);
    if (expected() == Expected.SETS && !below.isRegular()) {
      return !row.hasNumber() && below.share(SampleRow::hasWord) == 0;
    }
    int[] numeric =
        columns()
            .filter(column -> below.share(each -> isValue.test(each.get(column))) >= 0.5)
            .filter(column -> nearlyAll(column, isValue.or(Cell::isMissing).or(Cell::isTotal)))
            .toArray();
    return IntStream.of(numeric).anyMatch(column -> Cell.isWord(row.get(column)))
        && IntStream.of(numeric).noneMatch(column -> isValue.test(row.get(column)));
  }

  /** Tells whether the row has no digits where every row below has some, as in u17 or a UUID. */
  private boolean isAboveCodes() {
    return below.rows().size() >= ENOUGH_ROWS
        && row.filled().size() == below.usualWidth()
        && row.cells().stream().noneMatch(DIGIT::matchesAnyOf)
        && columns().anyMatch(column -> nearlyAll(column, DIGIT::matchesAnyOf));
  }

  private IntStream columns() {
    return columnsOf(below);
  }

  static IntStream columnsOf(Grid grid) {
    return IntStream.range(0, Math.min(grid.usualWidth(), MOST_COLUMNS));
  }

  /** One odd cell in a long column is more likely a fault than the column's kind. */
  private boolean nearlyAll(int column, Predicate<String> test) {
    return below.share(each -> test.test(each.get(column)) || each.repeats(row.cells())) > 0.95;
  }

  /** Tells whether a name that could be a vertex or an item is one, in some other row. */
  private boolean comesBack() {
    List<String> suspects =
        sides()
            .map(sides -> List.of(row.get(sides.first()), row.get(sides.second())))
            .orElse(expected() == Expected.SETS ? row.cells() : List.of(row.get(0), row.get(1)));
    return cellsBelow().anyMatch(cell -> Cell.isWord(cell) && suspects.contains(cell));
  }

  /** Tells n1 above n7, or node_a above node_c, from a name above its values. */
  private boolean hasShapeOfData() {
    String name = row.get(sides().map(Sides::first).orElse(0));
    String shape = shape(name);
    Predicate<String> isCode = cell -> cell.matches("[A-Za-z]\\d+");
    // V1 and n1 are usual names for columns, where S1 above T1 is one more vertex.
    return (!shape.equals(name) && cellsBelow().map(HeaderEvidence::shape).anyMatch(shape::equals))
        || (name.matches("(?i)[^vxn]\\d")
            && !below.rows().isEmpty()
            && cellsBelow().allMatch(isCode));
  }

  private Stream<String> cellsBelow() {
    int width =
        expected() == Expected.SETS
            ? Integer.MAX_VALUE
            : Math.max(
                2, sides().map(sides -> 1 + Math.max(sides.first(), sides.second())).orElse(2));
    return below.rows().stream()
        .filter(each -> !each.repeats(row.cells()))
        .flatMap(each -> each.cells().stream().limit(width));
  }

  private static String shape(String cell) {
    return cell.length() > 40
        ? cell
        : cell.replaceAll("\\d+", "#").replaceAll("(?<![A-Za-z])[A-Za-z]$|(?<=[a-z])[A-Z]$", "?");
  }
}
