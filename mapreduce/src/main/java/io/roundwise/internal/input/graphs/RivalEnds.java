package io.roundwise.internal.input.graphs;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Streams;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Column.Kind;
import io.roundwise.internal.input.survey.Columns;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Checks a wide table's first usable columns against its other pairs. Ends come from one domain, so
 * home_team and away_team are likelier than the game_id and season before them.
 */
record RivalEnds(Table table, Columns usable) {
  private static final int MOST_COLUMNS = 60;
  private static final ImmutableSet<String> SUFFIXES = Name.words("right r b y 1 2 other");

  /** Fewer rows or values than this may have a pattern by chance. */
  private static final int ENOUGH = 8;

  /** Returns a pair that is clearly likelier than the guess, and refuses one that only may be. */
  Optional<Ends> insteadOf(Ends guess) {
    Column first = guess.first();
    Column second = guess.second();
    if (guess.overlap() && !(first.is(Kind.INTEGER) && isCategory(first))) {
      return Optional.empty();
    }
    List<Ends> rivals = rivals(guess);
    if (rivals.isEmpty()) {
      boolean describes = isCategory(second) || (second.isDistinct() && !guess.haveOneKind());
      if (table.columns().size() > 3 && isOfTheRow(first) && describes) {
        throw table.fault(
            "%s numbers the rows and %s only describes them, so they are hardly the ends; name those with --columns",
            first, second);
      }
      return Optional.empty();
    }
    Ends best = rivals.get(0);
    boolean isContradicted =
        areOneThing(guess) || isOfTheRow(first) || isCategory(first) || isCategory(second);
    boolean sharesAnEnd = !mayHaveOneDomain(guess) && !guess.neither(best::include);
    boolean isAJoin =
        sharesAnEnd
            && best.include(first)
            && rivals.stream().anyMatch(other -> other.include(second) && areNamedAlike(other));
    // Two columns of integers may as well be quantities.
    boolean mayReplace =
        !guess.overlap() && (best.first().is(Kind.TEXT) || best.first().name().isKey());
    return table
        .<Ends>guess("ends")
        .when("a later pair has one domain", mayReplace && isContradicted, best)
        .when("a join has repeated the columns", mayReplace && isAJoin, best)
        .refuse(
            "another pair is as likely",
            isContradicted || !guess.haveOneKind() || (sharesAnEnd && best.overlap()),
            "the ends could be %s, or %s; name them with --columns",
            first + " with " + second,
            best.first() + " with " + best.second())
        .verdict();
  }

  /** Returns the other pairs of one domain, the likeliest first. */
  private List<Ends> rivals(Ends guess) {
    Columns columns =
        usable
            .limit(MOST_COLUMNS)
            .without(column -> column.isConstant() || isOfTheRow(column))
            .where(column -> column.is(Kind.TEXT) || !isCategory(column));
    List<Ends> rivals = new ArrayList<>();
    for (int first = 0; first < columns.size(); first++) {
      for (Column second : columns.skip(first + 1)) {
        Ends pair = Ends.of(columns.get(first), second);
        boolean isConvincing =
            areNamedAlike(pair)
                ? mayHaveOneDomain(pair)
                : pair.overlap() && pair.first().shared(second) >= ENOUGH;
        if (isConvincing && !areOneThing(pair) && !pair.both(guess::include)) {
          rivals.add(pair);
        }
      }
    }
    rivals.sort(
        Comparator.comparing((Ends pair) -> !areNamedAlike(pair))
            .thenComparing(pair -> !pair.first().name().isKey()));
    return rivals;
  }

  /** Tells whether the names differ in one part, or a join has added a suffix to the second. */
  private static boolean areNamedAlike(Ends pair) {
    List<String> one = pair.first().name().parts();
    List<String> other = pair.second().name().parts();
    if (other.size() == one.size() + 1) {
      return other.subList(0, one.size()).equals(one) && SUFFIXES.contains(other.get(one.size()));
    }
    long differing = one.stream().filter(part -> !other.contains(part)).count();
    return one.size() == other.size()
        && differing < Math.min(2, one.size())
        && pair.first().name().isKey() == pair.second().name().isKey();
  }

  /** As a few rows of a large graph show it: one range of numbers, or one pattern of codes. */
  private static boolean mayHaveOneDomain(Ends pair) {
    return pair.overlap() || pair.rangeAlike() || pair.haveOnePattern();
  }

  /** Tells whether the second only spells the first out, on rows that repeat it. */
  private static boolean areOneThing(Ends pair) {
    Column first = pair.first();
    Stream<List<String>> rows =
        Streams.zip(first.cells().stream(), pair.second().cells().stream(), List::of);
    return !first.isDistinct() && rows.distinct().count() == first.values().size();
  }

  /** Tells whether it has an id for each row that stands in no other column. */
  private boolean isOfTheRow(Column column) {
    return column.cells().size() >= 4 * ENOUGH
        && column.isDistinct()
        && column.index() == usable.get(0).index()
        && (column.isEvenlySpaced()
            || (column.name().isKey()
                && !usable.skip(1).any(other -> areNamedAlike(Ends.of(column, other)))));
  }

  /** The first rows of a sorted list have few values too, but those do not come back. */
  private static boolean isCategory(Column column) {
    int values = column.values().size();
    return column.present().size() >= 4 * ENOUGH
        && values <= ENOUGH
        && Column.runs(column.present()) > values;
  }
}
