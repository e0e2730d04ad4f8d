package io.roundwise.internal.input.graphs;

import static io.roundwise.internal.phrases.Phrases.listed;

import io.roundwise.internal.input.survey.Appended;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.Cell;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the column of a table of vertices, or of earlier labels, that holds the edges' ids. */
final class IdColumn {
  private static final int UNNAMED = 3;

  private IdColumn() {}

  /** Refuses to choose between columns that are as likely. */
  static Column among(Table table, List<Column> columns, String option) {
    return namedAsTheEnds(table, columns, option)
        .orElseGet(() -> likeliest(table, columns, option));
  }

  /** Pairs of unique_id_l and unique_id_r are of the records' unique_id. */
  private static Optional<Column> namedAsTheEnds(Table table, List<Column> columns, String option) {
    List<String> names = table.reading().idNames(List.of());
    List<Column> parts =
        names.stream()
            .flatMap(
                name ->
                    columns.stream()
                        .filter(
                            column ->
                                !name.isEmpty()
                                    && String.join(" ", column.name().parts()).equals(name))
                        .limit(1))
            .toList();
    if (names.size() > 1
        && parts.size() < names.size()
        && columns.stream().noneMatch(IdColumn::isJoined)
        && !table.isEmpty()) {
      throw table.fault("the edges' ids have several parts; name them here as a+b in " + option);
    }
    return parts.isEmpty() || parts.size() < names.size()
        ? Optional.empty()
        : Optional.of(table.join(parts))
            .filter(column -> names.size() > 1 || hasTheirKind(table, column));
  }

  private static Column likeliest(Table table, List<Column> columns, String option) {
    List<Column> own =
        columns.stream()
            .filter(column -> column.index() < table.width() || column.name().isVertex())
            .toList();
    int best = own.stream().mapToInt(IdColumn::doubt).min().orElse(UNNAMED);
    List<Column> named = own.stream().filter(column -> doubt(column) == best).toList();
    Column first = named.isEmpty() ? table.column(0) : named.get(0);
    // Small integers meet by chance, so only names can overrule what a column is called.
    Predicate<Column> meetsNames =
        column ->
            (haveNames(table) || !first.is(Column.Kind.INTEGER))
                && column.isDistinct()
                && !Collections.disjoint(column.values(), table.reading().idsSeen());
    Optional<Column> met =
        Stream.concat(named.stream(), own.stream()).filter(meetsNames).findFirst();
    List<Column> fitting =
        named.stream()
            .filter(column -> hasTheirKind(table, column))
            .filter(column -> column.isDistinct() || table.options().idsArePerTable())
            .toList();
    if (met.isEmpty() && best < UNNAMED && fitting.size() > 1 && !table.isEmpty()) {
      throw table.fault(
          "the vertices could be in %s; name their column with %s"
              .formatted(listed(fitting.stream().map(Column::shown).toList()), option));
    }
    return met.orElse(best < UNNAMED && !fitting.isEmpty() ? fitting.get(0) : first);
  }

  private static boolean isJoined(Column column) {
    return column.present().stream().anyMatch(id -> id.contains(Appended.BETWEEN_PARTS));
  }

  private static boolean haveNames(Table table) {
    return table.reading().idsSeen().stream().anyMatch(Cell::isWord);
  }

  private static boolean hasTheirKind(Table table, Column column) {
    return column.present().isEmpty()
        || !Collections.disjoint(column.values(), table.reading().idsSeen())
        || haveNames(table) == column.present().stream().anyMatch(Cell::isWord);
  }

  private static int doubt(Column column) {
    Name name = column.name();
    if (name.isLabel() || SourceTables.isNamedBy(name)) {
      return UNNAMED + 1;
    }
    return name.isVertex() ? (name.parts().contains("name") ? 2 : 0) : name.isKey() ? 1 : UNNAMED;
  }
}
