package io.roundwise.internal.cli;

import io.roundwise.internal.results.InputSettings;
import io.roundwise.mpc.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The options that override what is detected about the input. {@link InputSettings} reads them. */
@CommandLine.Command
final class InputOptions {
  private static final String NO_HEADER = "no-header";

  private final List<OptionSpec> options =
      List.of(
          value(
              "format",
              "NAME",
              "edges, csv, tsv, adjacency, mtx, dimacs, metis, konect or lgl; for sets, one-hot or pairs."),
          flag("header", "The first row is a header."),
          flag(NO_HEADER, "The first row is data."),
          value(
              "columns",
              "A,B",
              "The columns of two ends, a point or a set: by name, from 1, or as 2-5 or 2-. a+b is one id."),
          value("weight-column", "C", "The weights' column, or none."),
          value("decimal-mark", "M", "point or comma."),
          value("encoding", "NAME", "Such as UTF-8, windows-1250 or UTF-16."),
          value(
              "files",
              "RULE",
              "listed: read every file whose name does not start with _ or a dot."),
          value("vertices", "FILE", "More vertices: a list, or a table's id column."),
          value("vertices-column", "C", "That table's id column."),
          flag("bipartite", "The two ends are numbered separately, as L1 and R1."),
          flag("skip-missing", "Pass over rows that lack an end or a number, and count them."),
          value(
              "ids",
              "KIND",
              "text: take every id as written, even 7.0 and NA. per-table: join it to its source_dataset. numbers: a typed string such as 12e3 is a number."),
          value("comments", "MARKS", "The characters that start a comment, or none."),
          flag("verbatim", "Look for no brackets, lists, rules, totals or repeated headers."),
          value(
              "threshold",
              "T",
              "Keep only edges of weight T or more. components takes several, as 0.5,0.9."),
          value("max-distance", "D", "Like --threshold, but keep the edges of weight D or less."),
          value(
              "missing-weight",
              "W",
              "The weight of an edge without one. Default: 1, but it passes no threshold."),
          flag(
              "buckets",
              "For components: a row is an item and its keys, and a shared key connects."),
          value(
              "previous",
              "LABELS",
              "For components: go on from an earlier result, and keep its labels."),
          value("previous-columns", "A,B", "The columns of its vertices and of their labels."));

  @Spec(Spec.Target.MIXEE)
  void addTo(CommandSpec command) {
    options.forEach(command::addOption);
  }

  InputSettings settings() {
    Map<String, String> given = new LinkedHashMap<>();
    for (OptionSpec option : options) {
      Object value = option.getValue();
      String name = option.longestName().substring("--".length());
      boolean isGiven = value != null && !value.equals(false);
      if (isGiven && !name.equals(NO_HEADER)) {
        given.put(name, String.valueOf(value));
      } else if (isGiven && given.put("header", "false") != null) {
        throw new InputException("--header and --no-header contradict each other");
      }
    }
    return new InputSettings(given);
  }

  private static OptionSpec value(String name, String label, String description) {
    return OptionSpec.builder("--" + name)
        .type(String.class)
        .paramLabel(label)
        .description(description)
        .build();
  }

  private static OptionSpec flag(String name, String description) {
    return OptionSpec.builder("--" + name).description(description).build();
  }
}
