package io.roundwise.internal.input.graphs;

import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.phrases.Phrases;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The two columns that hold an edge's ends.
 *
 * @param weightMayFollow whether a column of numbers after them is the weight, whatever its name
 */
record Ends(int first, int second, boolean weightMayFollow) {
  static Ends of(Table table, boolean needsWeights) {
    List<Column> asked = table.askedIds();
    Integer labels = table.options().labelColumn();
    if (labels != null && table.specimen().file().role().isAnswer()) {
      if (table.width() < labels + 2 && !table.isEmpty()) {
        throw table.fault("the answer has fewer columns of labels than there are thresholds");
      }
      return guessed(0, labels + 1);
    } else if (!asked.isEmpty()) {
      if (asked.size() != 2 || (asked.get(0).index() == asked.get(1).index() && !table.isEmpty())) {
        throw table.fault(
            "--columns takes two different columns, one for each end, or one that holds pairs");
      }
      return named(asked.get(0), asked.get(1));
    } else if (table.specimen().file().isResult()) {
      return guessed(0, 1);
    }
    Ends ends =
        EndsByName.find(table)
            .or(() -> vertexAndLabel(table))
            .or(() -> References.toOwnRows(table))
            .or(() -> SourceTables.endsOfAJoin(table))
            .orElseGet(() -> new EndsByValues(table, needsWeights).find());
    if (table.specimen().file().role() == InputFile.Role.DATA && !table.isEmpty()) {
      IndexEnds.refuseUnusedIndex(table, table.column(ends.first()), table.column(ends.second()));
    }
    return ends;
  }

  /** Returns the option that names these columns, as it is typed into a shell. */
  static String option(Column... columns) {
    return option(Arrays.stream(columns).map(Column::spelt).toList());
  }

  static String option(List<String> columns) {
    return option("--columns", columns);
  }

  static String option(String name, List<String> columns) {
    String value = Phrases.printable(String.join(",", columns));
    return name
        + " "
        + (value.matches("[\\w.,+:-]*") ? value : "'" + value.replace("'", "'\\''") + "'");
  }

  /** States which columns were taken. */
  static void mention(Table table, Column first, Column second) {
    table
        .reading()
        .guess(
            "Took the columns %s and %s for the ends".formatted(first.shown(), second.shown()),
            "--columns");
  }

  static Ends named(Column first, Column second) {
    return new Ends(first.index(), second.index(), /* weightMayFollow= */ false);
  }

  static Ends guessed(int first, int second) {
    return new Ends(first, second, /* weightMayFollow= */ true);
  }

  boolean include(Column column) {
    return column.index() == first || column.index() == second;
  }

  /** Returns the column after both. */
  int next() {
    return Math.max(first, second) + 1;
  }

  private static Optional<Ends> vertexAndLabel(Table table) {
    Optional<Column> label =
        table.columns().stream().filter(column -> column.name().isLabel()).findFirst();
    return table.columns().stream()
        .filter(column -> column.name().isVertex() && table.specimen().file().role().isAnswer())
        .findFirst()
        .flatMap(vertex -> label.map(other -> named(vertex, other)));
  }
}
