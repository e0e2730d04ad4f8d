package io.roundwise.internal.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static io.roundwise.internal.text.Phrases.quoted;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import io.roundwise.internal.formats.Format;
import io.roundwise.internal.formats.ReadOptions;
import io.roundwise.internal.hadoop.InputFiles;
import io.roundwise.internal.registry.Problem;
import io.roundwise.internal.text.DecimalMark;
import io.roundwise.internal.text.Encoding;
import io.roundwise.internal.text.InputFile;
import io.roundwise.mpc.InputException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;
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

  List<InputFile> files(String input, Configuration conf) {
    List<InputFile> files = new ArrayList<>(InputFiles.find(input, conf));
    if (vertices != null) {
      InputFiles.find(vertices, conf).forEach(file -> files.add(file.as(InputFile.Role.VERTICES)));
    }
    return files;
  }

  ReadOptions parse(Problem<?, ?> problem) {
    if (vertices != null && !problem.domain().isGraph()) {
      throw new InputException("--vertices is for graphs");
    }
    return problem.domain().isGraph() ? parseForGraph() : parse();
  }

  ReadOptions parseForGraph() {
    ReadOptions options = parse();
    if (columns != null && options.columns().size() != 2) {
      throw new InputException(
          "--columns takes two columns, such as 1,3 or from,to; weights have --weight-column");
    }
    return options;
  }

  private ReadOptions parse() {
    if (header && noHeader) {
      throw new InputException("--header and --no-header contradict each other");
    }
    List<String> ends =
        columns == null ? List.of() : Splitter.on(',').trimResults().splitToList(columns);
    return new ReadOptions(
        convert("--format", format, Format::named),
        (header || noHeader) ? header : null,
        ends,
        weightColumn,
        convert("--encoding", encoding, name -> new Encoding(charset(name), /* guessed= */ false)),
        convert("--decimal-mark", decimalMark, InputOptions::mark));
  }

  /** Returns the options that were given, for telling one run from another. */
  Map<String, String> given() {
    Map<String, @Nullable String> all = new LinkedHashMap<>();
    all.put("--format", format);
    all.put("--header", header || noHeader ? Boolean.toString(header) : null);
    all.put("--columns", columns);
    all.put("--weight-column", weightColumn);
    all.put("--decimal-mark", decimalMark);
    all.put("--encoding", encoding);
    all.values().removeIf(Objects::isNull);
    return all;
  }

  private static String charset(String name) {
    try {
      return Charset.forName(name).name();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("Java knows no such encoding", e);
    }
  }

  private static DecimalMark mark(String name) {
    checkArgument(name.matches("point|comma|[.,]"), "it is point or comma");
    return name.matches("point|\\.") ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  private static <T> @Nullable T convert(
      String option, @Nullable String value, Function<String, T> parser) {
    try {
      return value == null ? null : parser.apply(value);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "%s %s: %s".formatted(option, quoted(requireNonNull(value)), e.getMessage()));
    }
  }
}
