package io.roundwise.internal.input.graphs;

import com.google.common.collect.ImmutableSet;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.Table;
import java.util.Optional;

/** Recognises a database's table in which a column refers to the table's own rows. */
final class References {
  private static final ImmutableSet<String> RELATIVES =
      Name.words(
          "parent mother father manager boss supervisor reports reply predecessor successor");
  private static final ImmutableSet<String> OTHER_TABLES =
      Name.words("user customer member person author student item movie product book order group");

  private References() {}

  /** Finds the ends of a table with a row for each vertex, such as id, name and parent_id. */
  static Optional<Ends> toOwnRows(Table table) {
    Column own =
        table.printed(0).name().isKey() || table.printed(0).name().isVertex()
            ? table.printed(0)
            : table.column(0);
    if (table.columns().size() < 3
        || !own.isDistinct()
        || !(own.name().isKey() || own.name().isVertex())) {
      return Optional.empty();
    }
    Optional<Column> relative =
        table.columns().stream()
            .filter(column -> column != own)
            .filter(
                column ->
                    column.name().has(RELATIVES)
                        && EndsByValues.canBeEnd(column)
                        && column.kind() == own.kind())
            .findFirst();
    relative.ifPresent(column -> Ends.mention(table, own, column));
    return relative.map(column -> Ends.named(own, column));
  }

  /** Refuses two ends that have nothing in common, if one holds the ids of a column left out. */
  static void refuseUnusedKey(Table table, Column first, Column second) {
    Column own = table.column(0);
    if (first.index() > 0
        && own.name().isKey()
        && first.shared(second) == 0
        && first.name().isKey() != second.name().isKey()) {
      Column key = first.name().isKey() ? first : second;
      if (2 * key.shared(own) > key.values().size() && !key.name().has(OTHER_TABLES)) {
        throw table.fault(
            "the column %s may refer to the rows' %s; name the two ends with --columns"
                .formatted(key.shown(), own.shown()));
      }
    }
  }
}
