package io.roundwise.internal.input.graphs;

import static io.roundwise.internal.phrases.Phrases.quoted;

import com.google.common.collect.Sets;
import io.roundwise.internal.input.survey.Appended;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Columns;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.Sides;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.BadLineException;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The two columns that say which table each end's id is from, as Splink's source_dataset_l and _r.
 *
 * @param expected what they must hold on every row, since ids are unique only then
 * @param remedy the options that would read a row with other tables
 */
record SourceTables(int first, int second, List<String> expected, String remedy)
    implements Serializable {
  static final SourceTables NONE = new SourceTables(-1, -1, List.of(), "");

  private static final String OPTION = "--ids per-table";
  private static final Set<String> WORDS = Name.words("dataset table");
  private static final Set<String> SCOPES =
      Name.words(
          "dataset table source file shard partition part batch corpus collection tenant type kind namespace db database system");
  private static final Set<String> FILLERS =
      Name.words("id idx index key no number code name input path data");

  static boolean isNamedBy(Name name) {
    // Spark calls the sides of a join datasetA and datasetB, before each column's own name.
    return name.isJust(WORDS, "source|src|input|name|[lr12]");
  }

  /** Tells whether a column is named as something within which the ids of another are counted. */
  static boolean qualifies(Name scope, Name ids) {
    List<String> own =
        scope.parts().stream()
            .filter(part -> !FILLERS.contains(part) && !ids.parts().contains(part))
            .toList();
    return !own.isEmpty()
        && (isNamedBy(scope) || (SCOPES.containsAll(own) && !ids.parts().contains("unique")));
  }

  /** Returns the ends as {@code --ids per-table} makes them. */
  static Ends joined(Table table, Ends ends) {
    if (!table.options().idsArePerTable() || !holdsEdges(table)) {
      return ends;
    }
    Optional<Sides> sides = find(table, ends);
    if (sides.isEmpty()) {
      throw table.fault(
          "%s needs columns such as source_dataset_l and source_dataset_r; name others as in --columns a+b,c+d",
          OPTION);
    }
    return Ends.of(table, sides.get()).joinedTo(ends, table);
  }

  /** Returns a list's ids as {@code --ids per-table} makes them. */
  static Column joined(Table table, Column ids) {
    if (!table.options().idsArePerTable()
        || table.isAnswer()
        || ids.all(id -> id.contains(Appended.BETWEEN_PARTS))) {
      return ids;
    }
    Columns scopes =
        table.where(
            column -> column.index() != ids.index() && qualifies(column.name(), ids.name()));
    if (scopes.isEmpty()) {
      throw table.fault("%s needs a column such as source_dataset", OPTION);
    }
    return table.join(List.of(scopes.preferably(SourceTables::isNamedBy).get(0), ids));
  }

  /** Refuses ids that may be from several tables, and otherwise has each row checked for that. */
  static SourceTables of(Table table, Ends ends) {
    boolean isOpen = holdsEdges(table) && !table.options().idsArePerTable() && !table.hasAsked();
    Optional<Sides> found = isOpen ? find(table, ends) : Optional.empty();
    if (found.isEmpty()) {
      return NONE;
    }
    Column first = table.column(found.get().first());
    Column second = table.column(found.get().second());
    String joined =
        Remedy.columns(
            first.spelt() + "+" + ends.first().spelt(),
            second.spelt() + "+" + ends.second().spelt());
    String remedy =
        "give %s or %s, --bipartite if each side is one table, or %s if they are one vertex"
            .formatted(OPTION, joined, ends.option());
    boolean areSeveral =
        Sets.union(first.values(), second.values()).size() > 1 && !table.options().bipartite();
    if (areSeveral && ends.mayMeet()) {
      throw table.fault(
          "%s are ids from different tables, so equal ids need not be one vertex; %s",
          ends, remedy);
    } else if (!ends.mayMeet() && !isNamedBy(found.get().stem())) {
      return NONE;
    } else if (areSeveral || first.cells().isEmpty()) {
      table.mention(OPTION, "Took equal ids from different tables for one vertex");
      return NONE;
    }
    List<String> own = List.of(first.cells().get(0), second.cells().get(0));
    return new SourceTables(
        first.index(), second.index(), table.reading().firstOf("tables", own), remedy);
  }

  private static boolean holdsEdges(Table table) {
    return !table.isAnswer() && !table.isEmpty();
  }

  private static Optional<Sides> find(Table table, Ends ends) {
    return new SameIds(table, ends)
        .pairsBeside()
        .filter(sides -> qualifies(sides.stem(), ends.stem()))
        .min(Comparator.comparing(sides -> !isNamedBy(sides.stem())));
  }

  boolean exist() {
    return first >= 0;
  }

  void require(String firstTable, String secondTable) {
    if (!expected.get(0).equals(firstTable) || !expected.get(1).equals(secondTable)) {
      throw new BadLineException(
          "this row links the tables %s and %s, and the first links %s and %s, so equal ids need not be one vertex; %s"
              .formatted(
                  quoted(firstTable),
                  quoted(secondTable),
                  quoted(expected.get(0)),
                  quoted(expected.get(1)),
                  remedy));
    }
  }
}
