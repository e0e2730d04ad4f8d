package io.roundwise.internal.input.graphs;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Column.Kind;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.Sides;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.mpc.InputException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Asks whether equal ids in a table's two ends are one vertex. */
final class SameIds {
  /** As Neo4j, Magellan and their like say which table a column is from. */
  private static final Pattern TABLE =
      Pattern.compile(
          "(?i)_ID\\(.+\\)$|(?<![a-z])((l|r|left|right)[_. ]?table|table[_. ]?(left|right|[lrab12])(?![a-z\\d])|(dataset|source|df)_?[12](?=[_. ](id|index)$))");

  private SameIds() {}

  /** Returns what the ids are called, whichever their side. */
  static Name stem(Column first, Column second) {
    return Sides.of(List.of(first, second)).stream()
        .filter(Sides::alike)
        .map(Sides::stem)
        .findFirst()
        .orElse(first.name());
  }

  /** Tells the files of vertices and of labels what the edges' ids are, and are called. */
  static void remember(Table table, Column first, Column second) {
    table.reading().remember(first.values());
    table.reading().remember(second.values());
    if (table.hasNames() && first.parts().size() == second.parts().size()) {
      table
          .reading()
          .idNames(
              Streams.zip(
                      first.parts().stream(),
                      second.parts().stream(),
                      (one, other) -> String.join(" ", stem(one, other).parts()))
                  .toList());
    }
  }

  /** Tells whether two columns could spell one id, further down if not in the sample. */
  static boolean mayMeet(Column first, Column second) {
    return meetOrAreIntegers(first, second) || haveOnePattern(first, second);
  }

  private static boolean meetOrAreIntegers(Column first, Column second) {
    return first.shared(second) > 0 || (first.is(Kind.INTEGER) && second.is(Kind.INTEGER));
  }

  /** Tells whether both hold codes such as u17 and u203. */
  static boolean haveOnePattern(Column first, Column second) {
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

  /** Returns the other columns that come once for each side. */
  static List<Sides> pairsBeside(Table table, Ends ends) {
    return Stream.concat(
            Sides.of(table.columns()).stream(),
            Sides.markedLike(
                table.column(ends.first()), table.column(ends.second()), table.columns())
                .stream())
        .filter(Sides::alike)
        .filter(
            sides ->
                !ends.include(table.column(sides.first()))
                    && !ends.include(table.column(sides.second())))
        .toList();
  }

  /** Refuses ends that the table shows to be numbered apart, and mentions those that may be. */
  static void check(Table table, Ends ends) {
    Column first = table.column(ends.first());
    Column second = table.column(ends.second());
    if (table.options().bipartite() || table.options().idsArePerTable() || !table.hasNames()) {
      return;
    } else if (table.options().columns().isEmpty() && !table.specimen().file().isResult()) {
      refuseTwoTables(table, first, second);
      pairsBeside(table, ends).forEach(sides -> refuseContradiction(table, first, second, sides));
    }
    boolean areAlike = Sides.of(List.of(first, second)).stream().anyMatch(Sides::alike);
    if (!areAlike
        && first.parts().size() == 1
        && !first.title().isEmpty()
        && !second.title().isEmpty()
        && meetOrAreIntegers(first, second)) {
      mention(table, first, second);
    }
  }

  /** Under user_id and item_id, the 7 of one column is probably not the 7 of the other. */
  private static void mention(Table table, Column first, Column second) {
    if (table.specimen().isOpenToGuesses()
        && table.columns().size() > 2
        && first.name().isLabel() != second.name().isLabel()
        && first.name().isKey()
        && second.name().isKey()) {
      throw apart(table, first, second, "number records and their clusters");
    }
    table
        .reading()
        .guess(
            "Took an id in %s and the same id in %s for one vertex"
                .formatted(first.shown(), second.shown()),
            "--bipartite");
  }

  private static void refuseTwoTables(Table table, Column first, Column second) {
    long tables =
        Stream.of(first, second)
            .flatMap(end -> TABLE.matcher(end.title()).results().limit(1))
            .map(MatchResult::group)
            .distinct()
            .count();
    if (tables > 1 && mayMeet(first, second)) {
      throw apart(table, first, second, "are ids from different tables");
    }
  }

  /** One record has one name, and one value of any other id. */
  private static void refuseContradiction(Table table, Column first, Column second, Sides sides) {
    Column left = table.column(sides.first());
    Column right = table.column(sides.second());
    boolean leads = mayBeFirstPart(left, first);
    boolean isId =
        leads || sides.stem().isKey() || SourceTables.qualifies(sides.stem(), stem(first, second));
    if (!(leads || EndsByValues.canBeEnd(left))
        || !(isId || left.is(Kind.TEXT))
        || !isOfTheSameSide(left, first, second, sides)) {
      return;
    }
    SetMultimap<String, String> lefts = valuesById(first, left);
    SetMultimap<String, String> rights = valuesById(second, right);
    Set<String> onBothSides = Sets.intersection(lefts.keySet(), rights.keySet());
    long differing =
        onBothSides.stream()
            .filter(id -> Collections.disjoint(lefts.get(id), rights.get(id)))
            .count();
    boolean differWithin =
        lefts.size() > lefts.keySet().size() || rights.size() > rights.keySet().size();
    if (isId ? differing > 0 || differWithin : 2 * differing > onBothSides.size()) {
      throw table.fault(
          "one id comes with different values of %s, so equal ids need not be one vertex; give --bipartite if each side has its own ids, %s if an id has two parts, or %s if they are one vertex"
              .formatted(
                  left.shown(),
                  Ends.option(table.join(List.of(left, first)), table.join(List.of(right, second))),
                  Ends.option(first, second)));
    }
  }

  /** A key's parts stand from the widest to the narrowest, as in year_l and case_no_l. */
  private static boolean mayBeFirstPart(Column part, Column ids) {
    return part.index() < ids.index()
        && (part.is(Kind.INTEGER)
            ? (EndsByValues.canBeEnd(part) || part.name().isTime()) && !part.looksLikeTimestamps()
            : EndsByValues.canBeEnd(part) && part.values().size() < ids.values().size());
  }

  /** Beside src and dst, start and end describe the edge. */
  private static boolean isOfTheSameSide(Column left, Column first, Column second, Sides sides) {
    Set<String> mark =
        Sets.difference(Set.copyOf(left.name().parts()), Set.copyOf(sides.stem().parts()));
    return mark.isEmpty() || (first.name().has(mark) && !second.name().has(mark));
  }

  private static SetMultimap<String, String> valuesById(Column ids, Column values) {
    SetMultimap<String, String> byId = HashMultimap.create();
    UnaryOperator<String> plain = cell -> Objects.toString(Cell.savedAsFloat(cell), cell);
    for (int row = 0; row < ids.cells().size(); row++) {
      if (!Cell.isMissing(ids.cells().get(row)) && !Cell.isMissing(values.cells().get(row))) {
        byId.put(plain.apply(ids.cells().get(row)), plain.apply(values.cells().get(row)));
      }
    }
    return byId;
  }

  private static InputException apart(Table table, Column first, Column second, String reason) {
    return table.fault(
        "%s and %s %s, so equal ids need not be one vertex; give --bipartite, or %s if they are"
            .formatted(first.shown(), second.shown(), reason, Ends.option(first, second)));
  }
}
