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
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Asks whether equal ids in a table's two ends are one vertex. */
record SameIds(Table table, Ends ends) {
  /** As Neo4j, Magellan and their like say which table a column is from. */
  private static final Pattern TABLE =
      Pattern.compile(
          "(?i)_ID\\(.+\\)$|(?<![a-z])((l|r|left|right)[_. ]?table|table[_. ]?(left|right|[lrab12])(?![a-z\\d])|(dataset|source|df)_?[12](?=[_. ](id|index)$))");

  /** Refuses ends that the table shows to be numbered apart, and mentions those that may be. */
  void check() {
    if (table.options().bipartite() || table.options().idsArePerTable() || !table.hasNames()) {
      return;
    }
    boolean isOpen = !table.hasAsked() && !table.isResult();
    // Under user_id and item_id, the 7 of one column is probably not the 7 of the other.
    boolean areUnlike =
        ends.sides().noneMatch(Sides::alike)
            && ends.first().parts().size() == 1
            && ends.both(Column::hasTitle)
            && ends.meetOrAreIntegers();
    String remedy =
        ", so equal ids need not be one vertex; give --bipartite, or %s if they are"
            .formatted(ends.option());
    Stream<Sides> beside = isOpen ? pairsBeside() : Stream.empty();
    table
        .guess("equal ids")
        .refuse(
            "the ends name two tables",
            isOpen && nameTwoTables(),
            "%s are ids from different tables%s",
            ends,
            remedy)
        .check("one id has different values", () -> beside.forEach(this::refuseContradiction))
        .refuse(
            "one end is a cluster's id",
            areUnlike && oneIsACluster(),
            "%s number records and their clusters%s",
            ends,
            remedy)
        .stop("one vertex, as only their names set the ends apart", areUnlike);
    if (areUnlike) {
      table.mention(
          "--bipartite",
          "Took an id in %s and the same id in %s for one vertex",
          ends.first(),
          ends.second());
    }
  }

  /** Tells the files of vertices and of labels what the edges' ids are, and are called. */
  void remember() {
    List<Column> firsts = ends.first().parts();
    List<Column> seconds = ends.second().parts();
    table.reading().remember(ends.first().values());
    table.reading().remember(ends.second().values());
    if (table.hasNames() && firsts.size() == seconds.size()) {
      Stream<Name> stems = Streams.zip(firsts.stream(), seconds.stream(), Ends::of).map(Ends::stem);
      table
          .reading()
          .firstOf(IdColumn.NAMES, stems.map(stem -> String.join(" ", stem.parts())).toList());
    }
  }

  /** Returns the other columns that come once for each side. */
  Stream<Sides> pairsBeside() {
    return Stream.concat(
            Sides.of(table.columns()).stream(),
            Sides.markedLike(ends.first(), ends.second(), table.columns()).stream())
        .filter(sides -> sides.alike() && Ends.of(table, sides).neither(ends::include));
  }

  private boolean nameTwoTables() {
    Stream<MatchResult> tables =
        Stream.of(ends.first(), ends.second())
            .flatMap(end -> TABLE.matcher(end.title()).results().limit(1));
    return tables.map(MatchResult::group).distinct().count() > 1 && ends.mayMeet();
  }

  private boolean oneIsACluster() {
    return table.isOpenToGuesses()
        && table.columns().size() > 2
        && ends.areNamed(Name::isKey)
        && ends.first().name().isLabel() != ends.second().name().isLabel();
  }

  /** One record has one name, and one value of any other id. */
  private void refuseContradiction(Sides sides) {
    Ends beside = Ends.of(table, sides);
    Column left = beside.first();
    boolean leads = mayBeFirstPart(left, ends.first());
    boolean isId =
        leads || sides.stem().isKey() || SourceTables.qualifies(sides.stem(), ends.stem());
    if (!(leads || left.canBeEnd())
        || !(isId || left.is(Kind.TEXT))
        || !isOfTheSameSide(left, sides)) {
      return;
    }
    SetMultimap<String, String> lefts = valuesById(ends.first(), left);
    SetMultimap<String, String> rights = valuesById(ends.second(), beside.second());
    Set<String> onBothSides = Sets.intersection(lefts.keySet(), rights.keySet());
    long differing =
        onBothSides.stream()
            .filter(id -> Collections.disjoint(lefts.get(id), rights.get(id)))
            .count();
    boolean differWithin =
        lefts.size() > lefts.keySet().size() || rights.size() > rights.keySet().size();
    if (isId ? differing > 0 || differWithin : 2 * differing > onBothSides.size()) {
      throw table.fault(
          "one id comes with different values of %s, so equal ids need not be one vertex; give --bipartite if each side has its own ids, %s if an id has two parts, or %s if they are one vertex",
          left, beside.joinedTo(ends, table).option(), ends.option());
    }
  }

  /** A key's parts stand from the widest to the narrowest, as in year_l and case_no_l. */
  private static boolean mayBeFirstPart(Column part, Column ids) {
    return part.index() < ids.index()
        && (part.is(Kind.INTEGER)
            ? (part.canBeEnd() || part.name().isTime()) && !part.looksLikeTimestamps()
            : part.canBeEnd() && part.values().size() < ids.values().size());
  }

  /** Beside src and dst, start and end describe the edge. */
  private boolean isOfTheSameSide(Column left, Sides sides) {
    Set<String> mark =
        Sets.difference(Set.copyOf(left.name().parts()), Set.copyOf(sides.stem().parts()));
    return mark.isEmpty() || (ends.first().name().has(mark) && !ends.second().name().has(mark));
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
}
