package io.roundwise.internal.input.graphs;

import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Column.Kind;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.Sides;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.mpc.InputException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the ends among columns whose names come in pairs. */
final class EndsByName {
  /** How surely a pair of names stands for the ends, the surest first. */
  private enum Claim {
    VERTICES,
    SOME_ID,
    SOME_NAME,
    UNLIKE_NAMES,
    SOME_ATTRIBUTE,
    NONE
  }

  private EndsByName() {}

  static Optional<Ends> find(Table table) {
    List<Sides> all = withoutCrossed(Sides.of(table.columns()));
    Optional<Sides> found =
        all.stream()
            .filter(sides -> claim(table, sides) != Claim.NONE)
            .min(Comparator.comparing(sides -> claim(table, sides)));
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Claim claim = claim(table, found.get());
    List<Sides> rivals = all.stream().filter(sides -> claim(table, sides) == claim).toList();
    Sides best =
        rivals.size() > 1
                && (claim == Claim.SOME_ID || claim == Claim.SOME_ATTRIBUTE)
                && table.specimen().file().role() == InputFile.Role.DATA
            ? theIds(table, rivals)
            : found.get();
    Column first = table.column(best.first());
    Column second = table.column(best.second());
    if (table.columns().size() > 2 && (claim != Claim.VERTICES || rivals.size() > 1)) {
      Ends.mention(table, first, second);
    }
    refusePeriod(table, first, second);

    return Optional.of(new Ends(best.first(), best.second(), !best.areClassic()));
  }

  /**
   * Returns the pair that is named as the records' own ids, or that all the others only qualify.
   */
  private static Sides theIds(Table table, List<Sides> rivals) {
    Predicate<Sides> isQualified =
        ids ->
            rivals.stream()
                .allMatch(
                    other -> other.equals(ids) || SourceTables.qualifies(other.stem(), ids.stem()));
    return Stream.<Predicate<Sides>>of(
            ids -> ids.stem().isKey() && ids.stem().parts().contains("unique"),
            ids -> ids.stem().isKey() && ids.stem().has(Name.words("rec record node vertex")),
            isQualified)
        .map(test -> rivals.stream().filter(test).toList())
        .filter(passed -> passed.size() == 1)
        .map(passed -> passed.get(0))
        .findFirst()
        .orElseThrow(() -> unclear(table, rivals));
  }

  private static InputException unclear(Table table, List<Sides> rivals) {
    List<Column> firsts = rivals.stream().map(sides -> table.column(sides.first())).toList();
    List<Column> seconds = rivals.stream().map(sides -> table.column(sides.second())).toList();
    return table.fault(
        "the ends could be any of %d pairs of columns, or be made of several; give %s or %s, or one like %s"
            .formatted(
                rivals.size(),
                Ends.option(firsts.get(0), seconds.get(0)),
                Ends.option(firsts.get(1), seconds.get(1)),
                Ends.option(table.join(firsts.subList(0, 2)), table.join(seconds.subList(0, 2)))));
  }

  /** Beside src_ip and dst_ip, src_ip and dst_port are no pair. */
  private static List<Sides> withoutCrossed(List<Sides> all) {
    return all.stream()
        .filter(
            sides ->
                sides.alike()
                    || all.stream()
                        .noneMatch(
                            other ->
                                other.alike()
                                    && (other.first() == sides.first()
                                        || other.second() == sides.second())))
        .toList();
  }

  /** From and to, or start and end, also name the time for which two others were linked. */
  private static void refusePeriod(Table table, Column first, Column second) {
    Column one = table.column(0);
    Column other = table.column(1);
    List<Sides> pair = Sides.of(List.of(one, other));
    boolean rivals =
        Math.min(first.index(), second.index()) > 1
            && EndsByValues.canBeEnd(one)
            && EndsByValues.canBeEnd(other)
            && one.kind() == other.kind()
            && !one.isConstant()
            && !other.isConstant()
            && (pair.isEmpty()
                ? one.is(Kind.TEXT)
                    && (one.shared(other) > 0 || (one.isDistinct() && other.isDistinct()))
                : pair.get(0).strength() == Sides.Strength.COUNTED);
    if (rivals
        && first.name().has(Name.words("from start begin"))
        && first.name().parts().size() == 1
        && first.holdsNumbers()
        && first.isAtMost(second)) {
      throw table.fault(
          "%s and %s may be a period, and %s and %s the ends; name the ends with --columns"
              .formatted(first.shown(), second.shown(), one.shown(), other.shown()));
    }
  }

  private static Claim claim(Table table, Sides sides) {
    Column first = table.column(sides.first());
    Column second = table.column(sides.second());
    Name stem = sides.stem();
    boolean plainNames = sides.alike() && stem.isGeneric() && !stem.parts().contains("name");

    if (plainNames && sides.areClassic() && !first.is(Kind.TIME)) {
      return Claim.VERTICES;
    }
    boolean coordinates = first.name().parts().contains("x") && !stem.isKey() && sides.first() > 1;
    boolean times =
        first.looksLikeTimestamps()
            && second.looksLikeTimestamps()
            && !sides.nameVertices()
            && table.columns().size() > 3;
    if (!EndsByValues.canBeEnd(first)
        || !EndsByValues.canBeEnd(second)
        || coordinates
        || times
        || SourceTables.isNamedBy(stem)
        || (sides.areMadeUp() && table.columns().size() > 2)) {
      return Claim.NONE;
    } else if (!sides.alike()) {
      return sides.areClassic() ? Claim.UNLIKE_NAMES : Claim.NONE;
    }
    if (plainNames || stem.isKey()) {
      return plainNames ? Claim.VERTICES : Claim.SOME_ID;
    }
    return stem.isGeneric() ? Claim.SOME_NAME : Claim.SOME_ATTRIBUTE;
  }
}
