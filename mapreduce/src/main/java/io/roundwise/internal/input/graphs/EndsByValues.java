package io.roundwise.internal.input.graphs;

import com.google.common.collect.ImmutableSet;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Column.Kind;
import io.roundwise.internal.input.survey.Columns;
import io.roundwise.internal.input.survey.Guess;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.Table;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the ends by what the columns hold, where no names say which they are. */
record EndsByValues(Table table, boolean needsWeights) {
  /** Fewer rows than this may have a pattern by chance. */
  private static final int ENOUGH_ROWS = 8;

  static final ImmutableSet<String> EDGE = Name.words("edge link pair rel");
  private static final ImmutableSet<String> OTHER_TABLES =
      Name.words("user customer member person author student item movie product book order group");

  Ends find() {
    Guess<Ends> guess = table.guess("ends");
    if (table.columns().size() < 2 || table.body().rows().isEmpty()) {
      // The parser says what each row lacks.
      return guess.otherwise("there is nothing to choose from", Ends.firstTwo(table));
    }
    Columns usable = usable();
    if (usable.size() < 2 || (table.isAnswer() && !table.hasNames())) {
      return firstTwo(guess, usable);
    }
    Ends found = amongThree(guess, usable);
    boolean isWide = table.hasNames() && table.columns().size() > 2;
    if (isWide && table.isData() && !table.options().verbatim() && !table.options().bipartite()) {
      found = new RivalEnds(table, usable).insteadOf(found).orElse(found);
    }
    if (found.next() > 2 || isWide) {
      refuseUnusedKey(found);
      found.mentionedIn(table);
    }
    return found;
  }

  private Ends amongThree(Guess<Ends> guess, Columns usable) {
    Column first = usable.get(0);
    Column second = usable.get(1);
    Column third = usable.skip(2).first().orElse(table.column(table.columns().size()));
    boolean isOpen = !third.present().isEmpty() && !table.options().verbatim() && !table.isAnswer();
    boolean isAsLikely = isEdgeNumber(first, second, third) || isThirdEnd(first, second, third);
    return guess
        .when("the first two that could be vertices", !isOpen, Ends.of(first, second))
        .when("a relation is between them", isRelation(first, second, third), Ends.of(first, third))
        .when(
            "they follow the edge's name", isOwnName(first, second, third), Ends.of(second, third))
        .refuse(
            "a third column is as likely",
            isAsLikely && table.isOpenToGuesses(),
            "the column %s looks as much like a vertex as those before it; name the two ends with --columns and any weight with --weight-column, or give --format adjacency",
            third)
        .otherwise("the first two that could be vertices", Ends.of(first, second));
  }

  /** Takes the first two columns after all, if nothing but their kind speaks against it. */
  private Ends firstTwo(Guess<Ends> guess, Columns usable) {
    Ends ends = Ends.firstTwo(table);
    boolean areAlike =
        ends.haveOneKind() && ends.meet() && ends.areNamed(name -> !name.isMeasure());
    Column blamed = usable.contains(ends.first()) ? ends.second() : ends.first();
    return guess
        .when("the first two columns share values", areAlike, ends)
        .when("an answer starts with them", table.isAnswer(), ends)
        .when("--ids text allows any cell", table.options().idsAreText() && !table.hasNames(), ends)
        .check("the index has two levels", () -> IndexEnds.refusePairIndex(table, ""))
        .refuse(
            "too few columns could be vertices",
            !blamed.is(Kind.EMPTY) || blamed.hasTitle() || blamed.index() != 1,
            "an edge needs two columns of vertices, but the column %s %s; name the two with --columns%s",
            blamed,
            blamed.name().isMeasure() ? "is named as a weight or a time" : "holds " + blamed.kind(),
            blamed.any(cell -> cell.contains(",")) ? ", or give --format adjacency" : "")
        .otherwise("there is nothing to choose from", ends);
  }

  /** Drops each sort of column that is unlikely to be an end, as long as two remain. */
  private Columns usable() {
    int weight = table.asked().weight().map(Column::index).orElse(-1);
    Columns usable = table.where(column -> column.canBeEnd() && column.index() != weight);
    for (Predicate<Column> isUnlikely :
        List.<Predicate<Column>>of(
            column -> column.isIndex() && column.name().isRowNumber(),
            Column::isIndex,
            this::numbersRows,
            this::isCaption,
            this::isTheTime)) {
      usable = usable.without(isUnlikely).size() < 2 ? usable : usable.without(isUnlikely);
    }
    return usable;
  }

  private boolean numbersRows(Column column) {
    boolean ofTheRow = column.name().is("id") || (column.name().isKey() && column.name().has(EDGE));
    return table.hasNames()
        && column.index() == 0
        && (column.isNamedRowNumber() || (ofTheRow && column.isDistinct()));
  }

  private boolean isCaption(Column column) {
    Ends next = Ends.of(table.column(1), table.column(2));
    return column.is(Kind.TEXT)
        && column.isConstant()
        && (column.index() > 0 || (next.haveOneKind() && next.meet()) || next.rangeAlike());
  }

  /** An id may have ten digits too, but then it does not stand before two ids of another size. */
  private boolean isTheTime(Column column) {
    Ends next = Ends.of(table.column(1), table.column(2));
    return column.looksLikeTimestamps()
        && table.where(Column::looksLikeTimestamps).size() == 1
        && (column.index() > 1
            || (column.index() == 0 && column.values().size() > 1 && next.rangeAlike()));
  }

  /** As in "ann knows bob". */
  private static boolean isRelation(Column first, Column middle, Column third) {
    boolean few =
        2 * middle.values().size() <= middle.cells().size()
            && middle.values().size() < third.values().size();
    return middle.is(Kind.TEXT)
        && first.kind() == third.kind()
        && Ends.of(first, third).neither(middle::meets)
        && (few || (first.is(Kind.TEXT) && first.meets(third)));
  }

  /** As in "knows ann bob", or "e17 ann bob". */
  private static boolean isOwnName(Column first, Column second, Column third) {
    return second.is(Kind.TEXT)
        && third.is(Kind.TEXT)
        && second.meets(third)
        && Ends.of(second, third).neither(first::meets);
  }

  /**
   * A first column that counts the rows is an end too in a path, in a list of parents, or where the
   * third column of a few rows is needed as the weight.
   */
  private boolean isEdgeNumber(Column first, Column second, Column third) {
    boolean counts = first.is(Kind.TEXT) ? first.isDistinct() : first.isCounting();
    if (!counts || first.cells().size() < ENOUGH_ROWS || !Ends.of(second, third).rangeAlike()) {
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
            && first.meets(second);
    return 2 * follow < own.size() && !parents;
  }

  private static boolean isThirdEnd(Column first, Column second, Column third) {
    return third.is(Kind.TEXT)
        && !third.isConstant()
        && 2 * Math.max(third.shared(first), third.shared(second)) >= third.values().size()
        && !third.hasTitle();
  }

  /** Refuses two ends that have nothing in common, if one holds the ids of a column left out. */
  private void refuseUnusedKey(Ends ends) {
    Column own = table.column(0);
    Columns keys = Columns.of(ends.first(), ends.second()).named(Name::isKey);
    boolean mayRefer =
        ends.first().index() > 0 && own.name().isKey() && !ends.meet() && keys.size() == 1;
    if (mayRefer
        && keys.all(
            key -> 2 * key.shared(own) > key.values().size() && !key.name().has(OTHER_TABLES))) {
      throw table.fault(
          "the column %s may refer to the rows' %s; name the two ends with --columns", keys, own);
    }
  }
}
