package io.roundwise.internal.input.graphs;

import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Column.Kind;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.Sides;
import io.roundwise.internal.input.survey.Table;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Two columns that hold an edge's ends, or might.
 *
 * @param weightMayFollow whether a column of numbers after them is the weight, whatever its name
 */
record Ends(Column first, Column second, boolean weightMayFollow) {
  static Ends named(Column first, Column second) {
    return new Ends(first, second, /* weightMayFollow= */ false);
  }

  static Ends of(Column first, Column second) {
    return new Ends(first, second, /* weightMayFollow= */ true);
  }

  static Ends of(Table table, Sides sides) {
    return new Ends(table.column(sides.first()), table.column(sides.second()), !sides.areClassic());
  }

  static Ends firstTwo(Table table) {
    return of(table.column(0), table.column(1));
  }

  /** Returns the ids that have these for their first parts, and the others for their second. */
  Ends joinedTo(Ends others, Table table) {
    return named(
        table.join(List.of(first, others.first)), table.join(List.of(second, others.second)));
  }

  /** States that these columns were taken. */
  Ends mentionedIn(Table table) {
    table.mention("--columns", "Took the columns %s for the ends", this);
    return this;
  }

  boolean include(Column column) {
    return column.index() == first.index() || column.index() == second.index();
  }

  /** Returns the column after both. */
  int next() {
    return Math.max(first.index(), second.index()) + 1;
  }

  boolean both(Predicate<Column> test) {
    return test.test(first) && test.test(second);
  }

  boolean neither(Predicate<Column> test) {
    return both(test.negate());
  }

  boolean areNamed(Predicate<Name> test) {
    return both(column -> test.test(column.name()));
  }

  /** Returns the ways in which their names are counterparts. */
  Stream<Sides> sides() {
    return Sides.of(List.of(first, second)).stream();
  }

  /** Returns what the ids are called, whichever their side. */
  Name stem() {
    return sides().filter(Sides::alike).map(Sides::stem).findFirst().orElse(first.name());
  }

  boolean haveOneKind() {
    return first.kind() == second.kind();
  }

  boolean meet() {
    return first.meets(second);
  }

  boolean meetOrAreIntegers() {
    return meet() || both(column -> column.is(Kind.INTEGER));
  }

  /** Tells whether they could spell one id, further down if not in the sample. */
  boolean mayMeet() {
    return meetOrAreIntegers() || haveOnePattern();
  }

  /** Tells whether a good part of each column's values is in the other. */
  boolean overlap() {
    int most = Math.max(first.values().size(), second.values().size());
    return haveOneKind() && meet() && 4 * first.shared(second) >= most;
  }

  /** Tells whether they are integers that could have been drawn from one range. */
  boolean rangeAlike() {
    if (!both(column -> column.is(Kind.INTEGER)) || second.name().isMeasure()) {
      return false;
    }
    LongSummaryStatistics a = first.range();
    LongSummaryStatistics b = second.range();
    double whole =
        (double) Math.max(a.getMax(), b.getMax()) - (double) Math.min(a.getMin(), b.getMin());
    double common =
        (double) Math.min(a.getMax(), b.getMax()) - (double) Math.max(a.getMin(), b.getMin());
    return common > 0 && common >= 0.6 * whole;
  }

  /** Tells whether both hold codes such as u17 and u203. */
  boolean haveOnePattern() {
    List<String> patterns = patterns(first);
    return first.is(Kind.TEXT)
        && patterns.size() == 1
        && patterns.get(0).contains("0")
        && patterns.equals(patterns(second));
  }

  private static List<String> patterns(Column column) {
    return column.present().stream()
        .map(cell -> cell.replaceAll("\\d+", "0").replaceAll("\\p{L}+", "a"))
        .distinct()
        .toList();
  }

  /** Returns the option that names them. */
  String option() {
    return Remedy.columns(first, second);
  }

  @Override
  public String toString() {
    return first + " and " + second;
  }
}
