package io.roundwise.internal.cli;

import io.roundwise.internal.results.InputSettings;
import io.roundwise.mpc.InputException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that override what is detected about the input. */
final class InputOptions {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "edges, csv, tsv, mtx, dimacs, metis or konect.")
  @Nullable String format;

  @Option(names = "--header", description = "The first row is a header.")
  boolean header;

  @Option(names = "--no-header", description = "The first row is data.")
  boolean noHeader;

  @Option(
      names = "--columns",
      paramLabel = "A,B",
      description =
          "The columns of an edge's or interval's ends, or of a point; by name or from 1.")
  @Nullable String columns;

  @Option(
      names = "--weight-column",
      paramLabel = "C",
      description = "The weights' column, or none.")
  @Nullable String weightColumn;

  @Option(names = "--decimal-mark", paramLabel = "M", description = "point or comma.")
  @Nullable String decimalMark;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Such as UTF-8, windows-1250 or UTF-16.")
  @Nullable String encoding;

  @Option(names = "--vertices", paramLabel = "FILE", description = "More vertices, one per line.")
  @Nullable String vertices;

  InputSettings settings() {
    if (header && noHeader) {
      throw new InputException("--header and --no-header contradict each other");
    }
    Map<String, @Nullable String> all = new LinkedHashMap<>();
    all.put("format", format);
    all.put("header", header || noHeader ? Boolean.toString(header) : null);
    all.put("columns", columns);
    all.put("weight-column", weightColumn);
    all.put("decimal-mark", decimalMark);
    all.put("encoding", encoding);
    all.put("vertices", vertices);
    all.values().removeIf(Objects::isNull);
    return new InputSettings(all);
  }
}
