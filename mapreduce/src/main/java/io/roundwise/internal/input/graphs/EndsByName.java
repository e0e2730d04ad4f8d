package io.roundwise.internal.input.graphs;

import com.google.common.base.Suppliers;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Column.Kind;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.Sides;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.mpc.InputException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Finds the ends among columns whose names come in pairs. */
final class EndsByName {
  /** What a pair of names stands for. */
  enum Claim {
    VERTICES,
    SOME_ID,
    SOME_NAME,
    UNLIKE_NAMES,
    SOME_ATTRIBUTE,
    NONE
  }

  private final Table table;
  private final Supplier<ListMultimap<Claim, Sides>> pairs = Suppliers.memoize(this::findPairs);

  EndsByName(Table table) {
    this.table = table;
  }

  Optional<Ends> find(Claim claim) {
    List<Sides> rivals = pairs.get().get(claim);
    if (rivals.isEmpty()) {
      return Optional.empty();
    }
    boolean mayBeParts =
        table.isData() && (claim == Claim.SOME_ID || claim == Claim.SOME_ATTRIBUTE);
    Ends ends = Ends.of(table, rivals.size() > 1 && mayBeParts ? theIds(rivals) : rivals.get(0));
    if (table.columns().size() > 2 && (claim != Claim.VERTICES || rivals.size() > 1)) {
      ends.mentionedIn(table);
    }
    refusePeriod(ends);
    return Optional.of(ends);
  }

  private Sides theIds(List<Sides> rivals) {

    Predicate<Sides> isUnique = ids -> ids.stem().isKey() && ids.stem().parts().contains("unique");
    Predicate<Sides> isOwn =
        ids -> ids.stem().isKey() && ids.stem().has(Name.words("rec record node vertex"));
    Predicate<Sides> isQualified =
        ids ->
            rivals.stream()
                .allMatch(
                    other -> other.equals(ids) || SourceTables.qualifies(other.stem(), ids.stem()));
    return table
        .<Sides>guess("pair of ids")
        .rule("one is called unique", theOnly(rivals, isUnique))
        .rule("one is a record's or a vertex's", theOnly(rivals, isOwn))
        .rule("the others only qualify one", theOnly(rivals, isQualified))
        .verdict()
        .orElseThrow(() -> unclear(rivals));
  }

  private static Optional<Sides> theOnly(List<Sides> rivals, Predicate<Sides> test) {
    List<Sides> passed = rivals.stream().filter(test).toList();
    return passed.size() == 1 ? Optional.of(passed.get(0)) : Optional.empty();
  }

  private InputException unclear(List<Sides> rivals) {
    Ends one = Ends.of(table, rivals.get(0));
    Ends other = Ends.of(table, rivals.get(1));
    return table.fault(
        "the ends could be any of %d pairs of columns, or be made of several; give %s or %s, or one like %s",
        rivals.size(), one.option(), other.option(), one.joinedTo(other, table).option());
  }

  private ListMultimap<Claim, Sides> findPairs() {
    List<Sides> all = Sides.of(table.columns());
    List<Sides> alike = all.stream().filter(Sides::alike).toList();
    return Multimaps.index(
        all, sides -> alike.stream().anyMatch(sides::crosses) ? Claim.NONE : claim(sides));
  }

  /** From and to, or start and end, also name the time for which two others were linked. */
  private void refusePeriod(Ends ends) {
    Ends others = Ends.firstTwo(table);
    boolean areIds =
        others.first().is(Kind.TEXT) && (others.meet() || others.both(Column::isDistinct));
    boolean areRivals =
        ends.both(end -> end.index() > 1)
            && others.both(column -> column.canBeEnd() && !column.isConstant())
            && others.haveOneKind()
            && others.sides().findFirst().map(Sides::areCounted).orElse(areIds);
    Column first = ends.first();
    boolean isStart =
        first.name().has(Name.words("from start begin")) && first.name().parts().size() == 1;
    if (areRivals && isStart && first.holdsNumbers() && first.isAtMost(ends.second())) {
      throw table.fault(
          "%s may be a period, and %s the ends; name the ends with --columns", ends, others);
    }
  }

  private Claim claim(Sides sides) {
    Ends ends = Ends.of(table, sides);
    Name stem = sides.stem();
    int width = table.columns().size();
    boolean plainNames = sides.alike() && stem.isGeneric() && !stem.parts().contains("name");
    if (plainNames && sides.areClassic() && !ends.first().is(Kind.TIME)) {
      return Claim.VERTICES;
    }
    boolean coordinates =
        ends.first().name().parts().contains("x") && !stem.isKey() && sides.first() > 1;
    boolean times = ends.both(Column::looksLikeTimestamps) && !sides.nameVertices() && width > 3;
    if (!ends.both(Column::canBeEnd)
        || coordinates
        || times
        || SourceTables.isNamedBy(stem)
        || (sides.areMadeUp() && width > 2)) {
      return Claim.NONE;
    } else if (!sides.alike()) {
      return sides.areClassic() ? Claim.UNLIKE_NAMES : Claim.NONE;
    } else if (plainNames || stem.isKey()) {
      return plainNames ? Claim.VERTICES : Claim.SOME_ID;
    }
    return stem.isGeneric() ? Claim.SOME_NAME : Claim.SOME_ATTRIBUTE;
  }
}
