package io.roundwise.internal.output.parts;

import com.google.common.base.Ascii;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.InputException;
import java.util.Arrays;
import java.util.Map;

/** The values of {@code --output-format}. */
public enum OutputFormat {
  TSV,
  CSV,
  PARQUET;

  public static final String OPTION = "--output-format";

  public static OutputFormat named(String name) {
    return Arrays.stream(values())
        .filter(format -> Ascii.equalsIgnoreCase(format.name(), name))
        .findAny()
        .orElseThrow(
            () ->
                new InputException(
                    "%s %s: it is tsv, csv or parquet".formatted(OPTION, Phrases.quoted(name))));
  }

  public static boolean isCsvResult(InputFile file) {
    return file.isResult() && file.name().endsWith(CSV.suffix());
  }

  /**
   * Returns the option that tells one run from another. The usual format has none, as in the first
   * release.
   */
  public Map<String, String> asOptions() {
    return this == TSV ? Map.of() : Map.of(OPTION, toString());
  }

  public String suffix() {
    return this == TSV ? "" : "." + this;
  }

  @Override
  public String toString() {
    return Ascii.toLowerCase(name());
  }
}
