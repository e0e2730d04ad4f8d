package io.roundwise.internal.input.graphs;

import io.roundwise.internal.input.survey.Appended;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Column.Kind;
import io.roundwise.internal.input.survey.Columns;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.Cell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Finds the column of a table of vertices, or of earlier labels, that holds the edges' ids. */
record IdColumn(Table table, Columns columns, String option) {
  /** The matter under which a {@code Reading} keeps what each part of the edges' ids is called. */
  static final String NAMES = "ids";

  private static final int UNNAMED = 3;

  /** Refuses to choose between columns that are as likely. */
  Column find() {
    Columns own =
        columns.where(column -> column.index() < table.width() || column.name().isVertex());
    int best = own.stream().mapToInt(IdColumn::doubt).min().orElse(UNNAMED);
    Columns named = own.where(column -> doubt(column) == best);
    Column first = named.first().orElse(table.column(0));
    // Small integers meet by chance, so only names can overrule what a column is called.
    boolean areNames = haveNames() || !first.is(Kind.INTEGER);
    Columns met =
        named.and(own).where(column -> areNames && column.isDistinct() && meetsIds(column));
    Columns fitting =
        named
            .where(column -> best < UNNAMED && hasTheirKind(column))
            .where(column -> column.isDistinct() || table.options().idsArePerTable());
    return table
        .<Column>guess("vertices")
        .rule("the column is called as the ends are", this::namedAsTheEnds)
        .rule("the column holds the edges' names", met.first())
        .refuse(
            "several columns are called ids",
            fitting.size() > 1 && !table.isEmpty(),
            "the vertices could be in %s; name their column with %s",
            fitting,
            option)
        .rule("the column is called an id", fitting.first())
        .otherwise("the first column that could hold them", first);
  }

  /** Pairs of unique_id_l and unique_id_r are of the records' unique_id. */
  private Optional<Column> namedAsTheEnds() {
    List<String> names = table.reading().firstOf(NAMES, List.of());
    List<Column> parts = new ArrayList<>();
    for (String name : names) {
      parts.addAll(
          columns
              .named(own -> !name.isEmpty() && String.join(" ", own.parts()).equals(name))
              .limit(1));
    }
    boolean areJoined =
        columns.any(column -> column.any(id -> id.contains(Appended.BETWEEN_PARTS)));
    if (names.size() > 1 && parts.size() < names.size() && !areJoined && !table.isEmpty()) {
      throw table.fault("the edges' ids have several parts; name them here as a+b in " + option);
    }
    return parts.isEmpty() || parts.size() < names.size()
        ? Optional.empty()
        : Optional.of(table.join(parts)).filter(column -> names.size() > 1 || hasTheirKind(column));
  }

  private boolean haveNames() {
    return table.reading().idsSeen().stream().anyMatch(Cell::isWord);
  }

  private boolean meetsIds(Column column) {
    return !Collections.disjoint(column.values(), table.reading().idsSeen());
  }

  private boolean hasTheirKind(Column column) {
    return column.present().isEmpty()
        || meetsIds(column)
        || haveNames() == column.any(Cell::isWord);
  }

  private static int doubt(Column column) {
    Name name = column.name();
    if (name.isLabel() || SourceTables.isNamedBy(name)) {
      return UNNAMED + 1;
    }
    return name.isVertex() ? (name.parts().contains("name") ? 2 : 0) : name.isKey() ? 1 : UNNAMED;
  }
}
