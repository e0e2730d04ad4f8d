package io.roundwise.internal.input.graphs;

import static java.util.stream.Collectors.joining;

import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.survey.Specimen;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.mpc.InputException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the table of {@code --previous} as items that have their label for the only key. */
final class EarlierLabels {
  private static final String OPTION = "--" + ReadOptions.PREVIOUS_COLUMNS;

  private static final int MOST_REMEDIES = 3;

  private EarlierLabels() {}

  static Optional<GraphLayout> recognise(Specimen file) {
    return file.file().role() == InputFile.Role.PREVIOUS
        ? Optional.of(of(file.table()))
        : Optional.empty();
  }

  private static BucketTable of(Table table) {
    if (table.columns().size() < 2 && !table.isEmpty()) {
      throw table.fault("--previous takes a table of vertices and their labels");
    }
    List<Column> columns = table.options().columns().isEmpty() ? guess(table) : table.askedIds();
    if (columns.size() != 2
        || (columns.get(0).index() == columns.get(1).index() && !table.isEmpty())) {
      throw table.fault(OPTION + " takes two different columns: the vertices and their labels");
    }
    Column vertex = SourceTables.joined(table, columns.get(0));
    Column label = columns.get(1);
    Map<Integer, String> roles = new HashMap<>(Map.of(vertex.index(), "vertex"));
    roles.put(label.index(), "label");

    boolean areNumbers =
        label.present().stream().allMatch(Cell::isWhole)
            && !table.options().idsAreText()
            && !table.specimen().file().isResult();
    return new BucketTable(
        table.use("earlier labels", roles, ""),
        vertex.index(),
        /* members= */ null,
        List.of(
            new BucketTable.Key(
                label.index(),
                table.reading().keySpace("\n"),
                null,
                /* isPlural= */ false,
                areNumbers)),
        /* isOpenEnded= */ false,
        IdRule.hasNames(table, vertex.cells().stream()));
  }

  private static List<Column> guess(Table table) {
    if (table.specimen().file().isResult() || (!table.hasNames() && table.width() == 2)) {
      return List.of(table.column(0), table.column(1));
    }
    List<Column> surest = namedAsLabels(table);
    List<Column> others =
        table.columns().stream()
            .filter(
                column ->
                    surest.stream().limit(1).noneMatch(label -> label.index() == column.index()))
            .filter(column -> !(table.hasNames() && column.isNamedRowNumber() && table.width() > 2))
            .toList();
    Column vertex = IdColumn.among(table, others, OPTION);
    List<Column> rest =
        others.stream()
            .filter(
                column ->
                    !vertex.parts().contains(column)
                        && column.index() < table.width()
                        && !SourceTables.isNamedBy(column.name()))
            .toList();
    List<Column> named =
        surest.stream().filter(column -> column.index() != vertex.index()).toList();
    // Beside master_id, age_group may be just an attribute.
    boolean isWeak =
        named.stream()
            .map(Column::name)
            .allMatch(name -> !name.isLabel() && !name.isKey() && name.parts().size() > 1);
    List<Column> keys = rest.stream().filter(column -> column.name().isKey()).toList();
    if (named.isEmpty() && rest.size() > 1 && table.hasNames()) {
      throw unclear(table, vertex, "no column is called a cluster or a label", rest);
    } else if (named.size() > 1 || (!named.isEmpty() && isWeak && !keys.isEmpty())) {
      throw unclear(
          table,
          vertex,
          "several columns could hold the labels",
          Stream.concat(named.stream(), isWeak ? keys.stream() : Stream.empty())
              .distinct()
              .toList());
    }
    Column label = Stream.concat(named.stream(), rest.stream()).findFirst().orElse(table.column(1));
    if (table.width() > 2 || vertex.index() > 0) {
      table
          .reading()
          .guess(
              "Took the columns %s and %s for the earlier vertices and labels"
                  .formatted(vertex.shown(), label.shown()),
              OPTION);
    }
    return List.of(vertex, label);
  }

  /** Returns the columns whose names say most surely that they hold labels. */
  private static List<Column> namedAsLabels(Table table) {
    Comparator<Column> surestFirst =
        Comparator.comparing(
                (Column column) -> column.name().has(Set.of("label", "color", "colour")))
            .thenComparing(column -> !column.name().isLabel())
            .thenComparing(column -> !column.name().isKey());
    List<Column> named =
        table.columns().stream()
            .filter(column -> column.name().isGroup() && !column.name().isFigure())
            // A directory's name comes second to a file's own two columns.
            .filter(
                column ->
                    column.index() < table.width() || table.width() != 2 || column.name().isKey())
            .sorted(surestFirst)
            .toList();
    return named.stream()
        .takeWhile(column -> surestFirst.compare(column, named.get(0)) == 0)
        .toList();
  }

  private static InputException unclear(
      Table table, Column vertex, String cause, List<Column> candidates) {
    return table.fault(
        cause
            + "; give "
            + candidates.stream()
                .filter(column -> !column.is(Column.Kind.REAL))
                .sorted(Comparator.comparing(column -> !column.name().isKey()))
                .limit(MOST_REMEDIES)
                .map(label -> Ends.option(OPTION, List.of(vertex.spelt(), label.spelt())) + ", or ")
                .collect(joining())
            + "another column in "
            + OPTION
            + " VERTEX,LABEL");
  }
}
