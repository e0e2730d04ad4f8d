package io.roundwise.internal.input.graphs;

import com.google.common.collect.ImmutableSet;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Column.Kind;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Checks a wide table's first usable columns against its other pairs. Ends come from one domain, so
 * home_team and away_team are likelier than the game_id and season before them.
 */
record RivalEnds(Table table, List<Column> usable) {
  private static final int MOST_COLUMNS = 60;
  private static final ImmutableSet<String> SUFFIXES = Name.words("right r b y 1 2 other");

  /** Fewer rows or values than this may have a pattern by chance. */
  private static final int ENOUGH = 8;

  private record Pair(Column first, Column second) {
    boolean has(Column column) {
      return first.index() == column.index() || second.index() == column.index();
    }

    boolean hasOneKind() {
      return first.kind() == second.kind();
    }

    /** Tells whether a good part of each column's values is in the other. */
    boolean overlaps() {
      int shared = first.shared(second);
      return hasOneKind()
          && shared > 0
          && 4 * shared >= Math.max(first.values().size(), second.values().size());
    }

    /** Tells whether the names differ in one part, or a join has added a suffix to the second. */
    boolean isNamedAlike() {
      List<String> one = first.name().parts();
      List<String> other = second.name().parts();
      if (other.size() == one.size() + 1) {
        return other.subList(0, one.size()).equals(one) && SUFFIXES.contains(other.get(one.size()));
      }
      long differing = one.stream().filter(part -> !other.contains(part)).count();
      return one.size() == other.size()
          && differing < Math.min(2, one.size())
          && first.name().isKey() == second.name().isKey();
    }

    /** As a few rows of a large graph show it: one range of numbers, or one pattern of codes. */
    boolean mayHaveOneDomain() {
      return overlaps()
          || EndsByValues.rangeAlike(first, second)
          || SameIds.haveOnePattern(first, second);
    }

    /** Tells whether the second only spells the first out, on rows that repeat it. */
    boolean isOneThing() {
      long rows =
          IntStream.range(0, first.cells().size())
              .mapToObj(row -> List.of(first.cells().get(row), second.cells().get(row)))
              .distinct()
              .count();
      return !first.isDistinct() && rows == first.values().size();
    }

    /** Two columns of integers may as well be quantities. */
    boolean areIds() {
      return first.is(Kind.TEXT) || first.name().isKey();
    }

    String shown() {
      return first.shown() + " with " + second.shown();
    }
  }

  /** Returns a pair that is clearly likelier than the guess, and refuses one that only may be. */
  Optional<Ends> insteadOf(Ends ends) {
    Pair guess = new Pair(table.column(ends.first()), table.column(ends.second()));
    if (guess.overlaps() && !(guess.first.is(Kind.INTEGER) && isCategory(guess.first))) {
      return Optional.empty();
    }
    List<Pair> rivals = rivals(guess);
    if (rivals.isEmpty()) {
      refuseRowsOfThings(guess);
      return Optional.empty();
    }
    Pair best = rivals.get(0);
    boolean isContradicted =
        guess.isOneThing()
            || isOfTheRow(guess.first)
            || isCategory(guess.first)
            || isCategory(guess.second);
    boolean sharesAnEnd =
        !guess.mayHaveOneDomain() && (best.has(guess.first) || best.has(guess.second));
    boolean isAJoin =
        sharesAnEnd
            && best.has(guess.first)
            && rivals.stream().anyMatch(other -> other.has(guess.second) && other.isNamedAlike());
    if ((isContradicted || isAJoin) && !guess.overlaps() && best.areIds()) {
      return Optional.of(Ends.guessed(best.first.index(), best.second.index()));
    } else if (isContradicted || !guess.hasOneKind() || (sharesAnEnd && best.overlaps())) {
      throw table.fault(
          "the ends could be %s, or %s; name them with --columns"
              .formatted(guess.shown(), best.shown()));
    }
    return Optional.empty();
  }

  /** Returns the other pairs of one domain, the likeliest first. */
  private List<Pair> rivals(Pair guess) {
    List<Column> columns =
        usable.stream()
            .limit(MOST_COLUMNS)
            .filter(column -> !column.isConstant() && !isOfTheRow(column))
            .filter(column -> column.is(Kind.TEXT) || !isCategory(column))
            .toList();
    List<Pair> rivals = new ArrayList<>();
    for (int first = 0; first < columns.size(); first++) {
      for (Column second : columns.subList(first + 1, columns.size())) {
        Pair pair = new Pair(columns.get(first), second);
        boolean isConvincing =
            pair.isNamedAlike()
                ? pair.mayHaveOneDomain()
                : pair.overlaps() && pair.first.shared(second) >= ENOUGH;
        if (isConvincing && !pair.isOneThing() && !(guess.has(pair.first) && guess.has(second))) {
          rivals.add(pair);
        }
      }
    }
    rivals.sort(
        Comparator.comparing((Pair pair) -> !pair.isNamedAlike())
            .thenComparing(pair -> !pair.first.name().isKey()));
    return rivals;
  }

  /** A row's own id, with its category or its name, is no link between two things. */
  private void refuseRowsOfThings(Pair guess) {
    if (table.columns().size() > 3
        && isOfTheRow(guess.first)
        && (isCategory(guess.second) || (guess.second.isDistinct() && !guess.hasOneKind()))) {
      throw table.fault(
          "%s numbers the rows and %s only describes them, so they are hardly the ends; name those with --columns"
              .formatted(guess.first.shown(), guess.second.shown()));
    }
  }

  /** Tells whether it has an id for each row that stands in no other column. */
  private boolean isOfTheRow(Column column) {
    return column.cells().size() >= 4 * ENOUGH
        && column.isDistinct()
        && column.index() == usable.get(0).index()
        && (column.isEvenlySpaced()
            || (column.name().isKey()
                && usable.stream()
                    .noneMatch(
                        other ->
                            other.index() != column.index()
                                && new Pair(column, other).isNamedAlike())));
  }

  /** The first rows of a sorted list have few values too, but those do not come back. */
  private static boolean isCategory(Column column) {
    List<String> cells = column.present();
    return cells.size() >= 4 * ENOUGH
        && column.values().size() <= ENOUGH
        && IntStream.range(1, cells.size())
                .filter(row -> !cells.get(row).equals(cells.get(row - 1)))
                .count()
            >= column.values().size();
  }
}
