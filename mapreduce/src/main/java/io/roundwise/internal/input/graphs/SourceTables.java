package io.roundwise.internal.input.graphs;

import static io.roundwise.internal.phrases.Phrases.quoted;

import com.google.common.collect.Sets;
import io.roundwise.internal.input.survey.Appended;
import io.roundwise.internal.input.survey.Column;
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
  private static final int MOST_IDS = 30;
  private static final String OPTION = "--ids per-table";
  private static final Set<String> WORDS = Name.words("dataset table");
  private static final Set<String> SCOPES =
      Name.words(
          "dataset table source file shard partition part batch corpus collection tenant type kind namespace db database system");
  private static final Set<String> FILLERS =
      Name.words("id idx index key no number code name input path data");

  static boolean isNamedBy(Name name) {
    // Spark calls the sides of a join datasetA and datasetB, before each column's own name.
    return name.has(WORDS)
        && name.parts().stream()
            .allMatch(part -> WORDS.contains(part) || part.matches("source|src|input|name|[lr12]"));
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

  /** Finds ids that stand twice with their tables, as in source, id, match_source and match_id. */
  static Optional<Ends> endsOfAJoin(Table table) {
    List<Column> ids =
        table.data().stream().filter(column -> column.name().isKey()).limit(MOST_IDS).toList();
    for (Column plain : ids) {
      for (Column marked : ids) {
        boolean hasTables =
            Sides.markedLike(plain, marked, table.columns()).stream()
                .anyMatch(sides -> qualifies(sides.stem(), plain.name()));
        if (hasTables && EndsByValues.canBeEnd(plain) && EndsByValues.canBeEnd(marked)) {
          Ends.mention(table, plain, marked);
          return Optional.of(Ends.named(plain, marked));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the ends as {@code --ids per-table} makes them. */
  static Ends joined(Table table, Ends ends) {
    if (!table.options().idsArePerTable() || !holdsEdges(table)) {
      return ends;
    }
    Sides sides =
        find(table, ends)
            .orElseThrow(
                () ->
                    table.fault(
                        OPTION
                            + " needs columns such as source_dataset_l and source_dataset_r; name others as in --columns a+b,c+d"));
    return Ends.named(
        table.join(List.of(table.column(sides.first()), table.column(ends.first()))),
        table.join(List.of(table.column(sides.second()), table.column(ends.second()))));
  }

  /** Returns a list's ids as {@code --ids per-table} makes them. */
  static Column joined(Table table, Column ids) {
    if (!table.options().idsArePerTable()
        || table.specimen().file().role().isAnswer()
        || ids.present().stream().allMatch(id -> id.contains(Appended.BETWEEN_PARTS))) {
      return ids;
    }
    Column source =
        table.columns().stream()
            .filter(column -> column.index() != ids.index() && qualifies(column.name(), ids.name()))
            .min(Comparator.comparing(column -> !isNamedBy(column.name())))
            .orElseThrow(() -> table.fault(OPTION + " needs a column such as source_dataset"));
    return table.join(List.of(source, ids));
  }

  /** Refuses ids that may be from several tables, and otherwise has each row checked for that. */
  static SourceTables of(Table table, Ends ends) {
    boolean isOpen =
        holdsEdges(table)
            && !table.options().idsArePerTable()
            && table.options().columns().isEmpty();
    Optional<Sides> found = isOpen ? find(table, ends) : Optional.empty();
    if (found.isEmpty()) {
      return NONE;
    }
    Column first = table.column(found.get().first());
    Column second = table.column(found.get().second());
    Column firstEnd = table.column(ends.first());
    Column secondEnd = table.column(ends.second());
    String joined =
        Ends.option(
            List.of(
                first.spelt() + "+" + firstEnd.spelt(), second.spelt() + "+" + secondEnd.spelt()));
    String remedy =
        "give %s or %s, --bipartite if each side is one table, or %s if they are one vertex"
            .formatted(OPTION, joined, Ends.option(firstEnd, secondEnd));
    boolean areSeveral =
        Sets.union(first.values(), second.values()).size() > 1 && !table.options().bipartite();
    boolean mayMeet = SameIds.mayMeet(firstEnd, secondEnd);
    if (areSeveral && mayMeet) {
      throw table.fault(
          "%s and %s are ids from different tables, so equal ids need not be one vertex; %s"
              .formatted(firstEnd.shown(), secondEnd.shown(), remedy));
    } else if (!mayMeet && !isNamedBy(found.get().stem())) {
      return NONE;
    } else if (areSeveral || first.cells().isEmpty()) {
      table.reading().guess("Took equal ids from different tables for one vertex", OPTION);
      return NONE;
    }
    return new SourceTables(
        first.index(),
        second.index(),
        table.reading().firstOf("tables", List.of(first.cells().get(0), second.cells().get(0))),
        remedy);
  }

  private static boolean holdsEdges(Table table) {
    return !table.specimen().file().role().isAnswer() && !table.isEmpty();
  }

  private static Optional<Sides> find(Table table, Ends ends) {
    Column end = table.column(ends.first());
    Name ids = SameIds.stem(end, table.column(ends.second()));
    return SameIds.pairsBeside(table, ends).stream()
        .filter(sides -> qualifies(sides.stem(), ids))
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
