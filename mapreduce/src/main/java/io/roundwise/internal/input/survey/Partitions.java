package io.roundwise.internal.input.survey;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.roundwise.internal.input.text.InputFile;
import java.net.URLDecoder;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The columns that Hive and Spark keep in the names of directories, such as day=3. */
public record Partitions(List<String> names, List<String> values) {
  private static final Pattern DIRECTORY = Pattern.compile("(?<=^|/)([^/=]+)=([^/]*)(?=/)");

  static Partitions of(Specimen specimen) {
    // Beside numbers or items, a directory's value would be taken for one more.
    boolean isAskedFor =
        specimen.options().titles().stream()
            .anyMatch(title -> AskedColumns.indexOf(title, of(specimen.file()).names()) >= 0);
    InputFile.Role role = specimen.file().role();
    boolean holdsIds =
        specimen.expected() == Expected.EDGES
            || role == InputFile.Role.VERTICES
            || role == InputFile.Role.PREVIOUS;
    return (holdsIds || isAskedFor) && !specimen.file().isResult() && !specimen.options().verbatim()
        ? of(specimen.file())
        : new Partitions(List.of(), List.of());
  }

  public static Partitions of(InputFile file) {
    List<MatchResult> found = DIRECTORY.matcher(file.name()).results().toList();
    return new Partitions(
        found.stream().map(match -> value(match.group(1))).toList(),
        found.stream().map(match -> value(match.group(2))).toList());
  }

  private static String value(String escaped) {
    return escaped.equals("__HIVE_DEFAULT_PARTITION__")
        ? ""
        : URLDecoder.decode(
            escaped.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8);
  }
}
