package io.roundwise.internal.input.graphs;

import com.google.common.collect.ImmutableSet;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Column.Kind;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.InputFile;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the ends by what the columns hold, where no names say which they are. */
record EndsByValues(Table table, boolean needsWeights) {
  /** Fewer rows than this may have a pattern by chance. */
  private static final int ENOUGH_ROWS = 8;

  static final ImmutableSet<String> EDGE = Name.words("edge link pair rel");

  static boolean canBeEnd(Column column) {
    return (column.is(Kind.INTEGER) || column.is(Kind.TEXT) || column.cells().isEmpty())
        && !column.name().isMeasure();
  }

  Ends find() {
    List<Column> all = table.columns();
    if (all.size() < 2 || table.body().rows().isEmpty()) {
      return Ends.guessed(0, 1); // The parser says what each row lacks.
    }
    String weights = table.options().weightColumn();
    int weight =
        weights == null || weights.equals(ReadOptions.NONE) ? -1 : table.find(weights).index();
    List<Column> ends =
        all.stream().filter(column -> canBeEnd(column) && column.index() != weight).toList();
    ends = without(ends, column -> column.isIndex() && column.name().isRowNumber());
    ends = without(ends, Column::isIndex);
    ends = without(ends, this::numbersRows);
    ends =
        without(
            ends,
            column ->
                column.is(Kind.TEXT)
                    && column.isConstant()
                    && (column.index() > 0 || haveOneDomain(all.get(1), table.column(2))));
    ends =
        without(
            ends,
            column ->
                column.looksLikeTimestamps()
                    && all.stream().filter(Column::looksLikeTimestamps).count() == 1
                    && startsWithTime(column));
    if (ends.size() < 2 || (table.specimen().file().role().isAnswer() && !table.hasNames())) {
      return firstTwo(ends);
    }
    Column third = ends.size() > 2 ? ends.get(2) : table.column(all.size());
    Ends found = amongThree(ends.get(0), ends.get(1), third);
    if (table.hasNames()
        && all.size() > 2
        && table.specimen().file().role() == InputFile.Role.DATA
        && !table.options().verbatim()
        && !table.options().bipartite()) {
      found = new RivalEnds(table, ends).insteadOf(found).orElse(found);
    }
    if (found.next() > 2 || (table.hasNames() && all.size() > 2)) {
      References.refuseUnusedKey(table, table.column(found.first()), table.column(found.second()));
      Ends.mention(table, table.column(found.first()), table.column(found.second()));
    }
    return found;
  }

  /** Drops the columns that are unlikely to be ends, as long as two remain. */
  private static List<Column> without(List<Column> columns, Predicate<Column> isUnlikely) {
    List<Column> rest = columns.stream().filter(isUnlikely.negate()).toList();
    return rest.size() < 2 ? columns : rest;
  }

  private boolean numbersRows(Column column) {
    Name name = column.name();
    boolean ofTheRow = name.parts().equals(List.of("id")) || (name.isKey() && name.has(EDGE));
    return table.hasNames()
        && column.index() == 0
        && (column.isNamedRowNumber() || (ofTheRow && column.isDistinct()));
  }

  /** An id may have ten digits too, but then it does not stand before two ids of another size. */
  private boolean startsWithTime(Column column) {
    return column.index() > 1
        || (column.index() == 0
            && haveOneDomain(table.column(1), table.column(2))
            && column.values().size() > 1
            && rangeAlike(table.column(1), table.column(2)));
  }

  private static boolean haveOneDomain(Column one, Column other) {
    return one.kind() == other.kind() && (one.shared(other) > 0 || rangeAlike(one, other));
  }

  /** Takes the first two columns after all, if nothing but their kind speaks against it. */
  private Ends firstTwo(List<Column> usable) {
    Column first = table.column(0);
    Column second = table.column(1);
    boolean alike =
        first.kind() == second.kind()
            && first.shared(second) > 0
            && !first.name().isMeasure()
            && !second.name().isMeasure();
    if (alike
        || table.specimen().file().role().isAnswer()
        || (table.options().idsAreText() && !table.hasNames())) {
      return Ends.guessed(0, 1);
    }
    IndexEnds.refusePairIndex(table, List.of());
    Column blamed = usable.contains(first) ? second : first;
    if (blamed.is(Kind.EMPTY) && blamed.title().isEmpty() && blamed.index() == 1) {
      return Ends.guessed(0, 1);
    }
    throw table.fault(
        "an edge needs two columns of vertices, but the column %s %s; name the two with --columns%s"
            .formatted(
                blamed.shown(),
                blamed.name().isMeasure()
                    ? "is named as a weight or a time"
                    : "holds " + blamed.kind(),
                blamed.present().stream().anyMatch(cell -> cell.contains(","))
                    ? ", or give --format adjacency"
                    : ""));
  }

  private Ends amongThree(Column first, Column second, Column third) {
    if (third.present().isEmpty()
        || table.options().verbatim()
        || table.specimen().file().role().isAnswer()) {
      return Ends.guessed(first.index(), second.index());
    } else if (isRelation(first, second, third)) {
      return Ends.guessed(first.index(), third.index());
    } else if (isOwnName(first, second, third)) {
      return Ends.guessed(second.index(), third.index());
    } else if (table.specimen().isOpenToGuesses()
        && (isEdgeNumber(first, second, third) || isThirdEnd(first, second, third))) {
      throw table.fault(
          "the column %s looks as much like a vertex as those before it; name the two ends with --columns and any weight with --weight-column, or give --format adjacency"
              .formatted(third.shown()));
    }
    return Ends.guessed(first.index(), second.index());
  }

  /** As in "ann knows bob". */
  private static boolean isRelation(Column first, Column middle, Column third) {
    boolean few =
        2 * middle.values().size() <= middle.cells().size()
            && middle.values().size() < third.values().size();
    return middle.is(Kind.TEXT)
        && first.kind() == third.kind()
        && middle.shared(first) + middle.shared(third) == 0
        && (few || (first.is(Kind.TEXT) && first.shared(third) > 0));
  }

  /** As in "knows ann bob", or "e17 ann bob". */
  private static boolean isOwnName(Column first, Column second, Column third) {
    return second.is(Kind.TEXT)
        && third.is(Kind.TEXT)
        && second.shared(third) > 0
        && first.shared(second) + first.shared(third) == 0;
  }

  /**
   * A first column that counts the rows is an end too in a path, in a list of parents, or where the
   * third column of a few rows is needed as the weight.
   */
  private boolean isEdgeNumber(Column first, Column second, Column third) {
    boolean counts = first.is(Kind.TEXT) ? first.isDistinct() : first.isCounting();
    if (!counts || first.cells().size() < ENOUGH_ROWS || !rangeAlike(second, third)) {
      return false;
    }
    if (table.column(third.index() + 1).is(Kind.REAL)) {
      return true;
    } else if (needsWeights
        && table.width() == 3
        && first.is(Kind.INTEGER)
        && first.cells().size() < 4 * ENOUGH_ROWS) {
      return false;
    }
    List<Long> own = first.integers();
    List<Long> others = second.integers();
    if (own.size() != others.size()) {
      return first.is(Kind.TEXT);
    }
    long follow =
        IntStream.range(1, own.size())
            .filter(row -> others.get(row) == others.get(row - 1) + 1)
            .count();
    boolean parents =
        IntStream.range(0, own.size()).allMatch(row -> others.get(row) <= own.get(row))
            && first.shared(second) > 0;
    return 2 * follow < own.size() && !parents;
  }

  private static boolean isThirdEnd(Column first, Column second, Column third) {
    return third.is(Kind.TEXT)
        && !third.isConstant()
        && 2 * Math.max(third.shared(first), third.shared(second)) >= third.values().size()
        && third.title().isEmpty();
  }

  /** Tells whether two columns of integers could have been drawn from one range. */
  static boolean rangeAlike(Column one, Column other) {
    if (!one.is(Kind.INTEGER) || !other.is(Kind.INTEGER) || other.name().isMeasure()) {
      return false;
    }
    LongSummaryStatistics a = one.range();
    LongSummaryStatistics b = other.range();
    double whole =
        (double) Math.max(a.getMax(), b.getMax()) - (double) Math.min(a.getMin(), b.getMin());
    double common =
        (double) Math.min(a.getMax(), b.getMax()) - (double) Math.max(a.getMin(), b.getMin());
    return common > 0 && common >= 0.6 * whole;
  }
}
