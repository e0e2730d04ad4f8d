package io.roundwise.internal.input.survey;

import com.google.common.base.CharMatcher;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.InputFile;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the cells of a row say, if they are names. */
record HeaderNames(Specimen specimen, SampleRow row, Grid below) {
  static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');
  private static final int MOST_COLUMNS = 100;

  IntStream columns() {
    return IntStream.range(0, Math.min(below.usualWidth(), MOST_COLUMNS));
  }

  Name name(int column) {
    return Name.of(row.get(column));
  }

  boolean areAskedFor() {
    return specimen.options().titles().stream()
        .filter(AskedColumns::isTitle)
        .anyMatch(title -> AskedColumns.indexOf(title, row.cells()) >= 0);
  }

  /** Returns the first two names that could be those of an edge's ends. */
  Optional<Sides> sides() {
    if (specimen.expected().allowsOneCell()) {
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

  /** Tells a comment that lists the columns from a sentence with as many words. */
  boolean nameEveryColumn() {
    if (areAskedFor() || specimen.expected() == Expected.SETS || !row.all(Cell::isWord)) {
      return areAskedFor();
    }
    List<Sides> pairs = Sides.among(row.cells());
    boolean ofNumbers = !specimen.expected().allowsNames();
    IntPredicate isKnown =
        column ->
            isFamiliar(name(column))
                || (ofNumbers && row.get(column).matches("[A-Za-z]\\d*"))
                || pairs.stream().anyMatch(pair -> pair.include(column));
    return (pairs.size() == 1 && pairs.get(0).lead())
        || ((pairs.size() == 1 || ofNumbers) && IntStream.range(0, row.width()).allMatch(isKnown));
  }

  private static boolean isFamiliar(Name name) {
    return name.isKey()
        || name.isMeasure()
        || name.isLabel()
        || (name.isRowNumber() && !name.parts().isEmpty());
  }

  /** Tells whether they are what the ids in such a file are called. */
  boolean nameIds() {
    List<Name> names = row.cells().stream().limit(MOST_COLUMNS).map(Name::of).toList();
    Predicate<Predicate<Name>> some = test -> names.stream().anyMatch(test);
    return switch (specimen.expected()) {
      case VERTICES -> some.test(Name::isVertex) || some.test(Name::isKey);
      case SETS ->
          name(0).isKey()
              || (row.width() <= 2 && name(row.width() - 1).isItems())
              || (specimen.options().buckets()
                  && some.test(name -> name.isBucket() && name.parts().size() == 1));
      case CLAIMS ->
          (some.test(Name::isVertex) && some.test(Name::isLabel))
              || (areOfEarlierLabels()
                  && (below.rows().isEmpty()
                      ? some.test(Name::isGroup)
                          && some.test(name -> name.isKey() && !name.isGroup())
                      : columns().anyMatch(this::namesGroups)));
      default ->
          names.stream().filter(Name::isKey).count() >= 2
              || (row.width() == 2 && nameAVertexAndMore(names))
              || (below.rows().isEmpty()
                  && some.test(
                      name -> name.isWeight() || name.isMatchScore() || name.isDistance()));
    };
  }

  boolean areOfEarlierLabels() {
    return specimen.file().role() == InputFile.Role.PREVIOUS;
  }

  /** Key and name are plain words too, so they need a second sign. */
  private boolean nameAVertexAndMore(List<Name> names) {
    return row.get(0).matches("(?i)id|node|vertex")
        || (names.get(0).isVertex() && names.get(1).isItems())
        || names.stream().allMatch(name -> name.mentionsVertex() && name.parts().size() > 1);
  }

  /** Labels may be called group-a and group-b themselves. */
  private boolean namesGroups(int column) {
    return name(column).isGroup()
        && DIGIT.matchesNoneOf(row.get(column))
        && (name(column).isKey()
            || name(column).parts().size() == 1
            || below.share(column, cell -> Name.of(cell).isGroup()) == 0);
  }
}
