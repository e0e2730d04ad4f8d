package io.roundwise.internal.results;

import static com.google.common.base.Preconditions.checkArgument;
import static io.roundwise.internal.text.Phrases.quoted;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import io.roundwise.internal.formats.Format;
import io.roundwise.internal.formats.ReadOptions;
import io.roundwise.internal.hadoop.InputFiles;
import io.roundwise.internal.text.DecimalMark;
import io.roundwise.internal.text.Encoding;
import io.roundwise.internal.text.InputFile;
import io.roundwise.mpc.InputException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** What the user has said about the input, by the names of the command line's options. */
public record InputSettings(Map<String, String> given) {
  private static final String VERTICES = "vertices";
  private static final String COLUMNS = "columns";
  private static final ImmutableList<String> NAMES =
      ImmutableList.of(
          "format", "header", COLUMNS, "weight-column", "decimal-mark", "encoding", VERTICES);

  public InputSettings {
    for (String name : given.keySet()) {
      if (!NAMES.contains(name)) {
        throw new InputException(
            "there is no input option %s, but %s"
                .formatted(quoted(name), String.join(", ", NAMES)));
      }
    }
  }

  public List<InputFile> files(String input, Configuration conf) {
    List<InputFile> files = new ArrayList<>(InputFiles.find(input, conf));
    if (given.containsKey(VERTICES)) {
      InputFiles.find(given.get(VERTICES), conf)
          .forEach(file -> files.add(file.as(InputFile.Role.VERTICES)));
    }
    return files;
  }

  /**
   * Throws an {@link InputException} for a value that makes no sense, or none for this kind of
   * input.
   */
  public ReadOptions parse(boolean forGraph) {
    List<String> columns =
        given.containsKey(COLUMNS)
            ? Splitter.on(',').trimResults().splitToList(given.get(COLUMNS))
            : List.of();
    if (!forGraph && given.containsKey(VERTICES)) {
      throw new InputException("--vertices is for graphs");
    }
    if (forGraph && given.containsKey(COLUMNS) && columns.size() != 2) {
      throw new InputException(
          "--columns takes two columns, such as 1,3 or from,to; weights have --weight-column");
    }
    return new ReadOptions(
        convert("format", Format::named),
        convert("header", InputSettings::truth),
        columns,
        given.get("weight-column"),
        convert("encoding", name -> new Encoding(charset(name), /* guessed= */ false)),
        convert("decimal-mark", InputSettings::mark));
  }

  /** Returns the options that tell one run from another. The vertex file is among its inputs. */
  public Map<String, String> asOptions() {
    Map<String, String> options = new LinkedHashMap<>();
    given.forEach((name, value) -> options.put("--" + name, value));
    options.remove("--" + VERTICES);
    return options;
  }

  private static boolean truth(String word) {
    checkArgument(word.matches("true|false"), "it is true or false");
    return word.equals("true");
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

  private <T> @Nullable T convert(String option, Function<String, T> parser) {
    String value = given.get(option);
    try {
      return value == null ? null : parser.apply(value);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "--%s %s: %s".formatted(option, quoted(requireNonNull(value)), e.getMessage()));
    }
  }
}
