package io.roundwise.internal.input.graphs;

import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Columns;
import io.roundwise.internal.phrases.Phrases;
import java.util.List;

/** The options that a refusal offers, as they are typed into a shell. */
final class Remedy {
  private Remedy() {}

  static String columns(Column... columns) {
    return option("--columns", Columns.of(columns).map(Column::spelt));
  }

  static String columns(String... columns) {
    return option("--columns", List.of(columns));
  }

  static String option(String name, List<String> columns) {
    String value = Phrases.printable(String.join(",", columns));
    boolean isPlain = value.matches("[\\w.,+:-]*");
    return name + " " + (isPlain ? value : "'" + value.replace("'", "'\\''") + "'");
  }
}
