package io.roundwise.internal.formats;

import io.roundwise.internal.text.DecimalMark;
import io.roundwise.internal.text.Dialect;
import io.roundwise.internal.text.Encoding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about the input. Whatever is null or empty is detected.
 *
 * @param columns the two ends' columns, each a header name or a number from 1
 * @param weightColumn a header name, a number from 1, or "none"
 */
public record ReadOptions(
    @Nullable Format format,
    @Nullable Boolean header,
    List<String> columns,
    @Nullable String weightColumn,
    @Nullable Encoding encoding,
    @Nullable DecimalMark decimalMark) {
  public static final ReadOptions DETECT = new ReadOptions(null, null, List.of(), null, null, null);

  /** Returns the mark that was given, or else what the numbers or their separator suggest. */
  DecimalMark decimalMarkOf(List<String> numbers, Dialect dialect) {
    DecimalMark usual =
        dialect == Dialect.SEMICOLONS ? DecimalMark.LIKELY_COMMA : DecimalMark.LIKELY_POINT;
    return decimalMark == null ? DecimalMark.guess(numbers, usual) : decimalMark;
  }
}
