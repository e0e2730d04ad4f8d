package io.roundwise.internal.formats;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import io.roundwise.internal.text.DecimalMark;
import io.roundwise.internal.text.Dialect;
import io.roundwise.internal.text.InputFile;
import io.roundwise.internal.text.Sample;
import io.roundwise.internal.text.SampleTable;
import io.roundwise.mpc.InputException;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Finds the separator of a table of numbers, or of a list of sets. */
final class Separators {
  private static final ImmutableList<Dialect> MARKS =
      ImmutableList.of(Dialect.SEMICOLONS, Dialect.PIPES, Dialect.COMMAS);

  /**
   * Where another mark yields numbers too, commas are decimal marks. Among names, commas are the
   * likeliest.
   */
  private static final Comparator<SampleTable> BY_FIT =
      Comparator.comparing(Separators::hasNumbers)
          .thenComparing(Separators::splitShare)
          .thenComparing(table -> hasNumbers(table) != (table.dialect() == Dialect.COMMAS));

  private Separators() {}

  /** Cuts the sample. A separator must split at least the share {@code enough} of its rows. */
  static SampleTable cut(
      Sample sample, ReadOptions options, double enough, Predicate<String> isComment) {
    InputFile file = sample.text().file();
    if (file.isResult()) {
      return SampleTable.of(sample, Dialect.ESCAPED, line -> false);
    }
    FormatDetector.refuseMarkup(sample);
    Format format = options.format();
    if (format != null && !EnumSet.of(Format.CSV, Format.TSV, Format.EDGES).contains(format)) {
      throw new InputException("--format %s is for graphs".formatted(format));
    }
    SampleTable blanks = SampleTable.of(sample, Dialect.BLANKS, isComment);
    if (format == Format.EDGES || format == Format.TSV) {
      return format == Format.EDGES ? blanks : SampleTable.of(sample, Dialect.TABS, isComment);
    }
    Function<List<Dialect>, Optional<SampleTable>> best =
        dialects ->
            dialects.stream()
                .filter(
                    dialect ->
                        dialect != Dialect.COMMAS || options.decimalMark() != DecimalMark.COMMA)
                .map(dialect -> SampleTable.of(sample, dialect, isComment))
                .filter(table -> splitShare(table) >= enough)
                .max(BY_FIT);
    Optional<SampleTable> marked = best.apply(MARKS);
    if (format == Format.CSV) {
      return marked.orElseGet(() -> SampleTable.of(sample, Dialect.COMMAS, isComment));
    }
    // Where blanks alone give numbers, a comma in them is a decimal mark.
    boolean spaced =
        blanks.share(row -> row.cells().stream().allMatch(SampleTable::isNumber)) >= 0.5;
    // A stray tab in a field does not outweigh a mark that is on most lines.
    double rival = marked.map(Separators::splitShare).orElse(0.0);
    return best.apply(List.of(Dialect.HIVE, Dialect.TABS))
        .filter(table -> 2 * splitShare(table) >= rival)
        .map(
            table ->
                table.dialect() == Dialect.TABS && isPlainNumbers(table)
                    ? SampleTable.of(sample, Dialect.TABS_OR_BLANKS, isComment)
                    : table)
        .or(
            () ->
                marked.filter(
                    table ->
                        !spaced
                            || table.share(
                                    row ->
                                        row.cells().stream().anyMatch(cell -> cell.contains(" ")))
                                < 0.5))
        .orElse(blanks);
  }

  /** Such a table may mix tabs and spaces. Rows without a number may stand above it. */
  private static boolean isPlainNumbers(SampleTable table) {
    List<List<String>> body =
        table.rows().stream()
            .map(
                row ->
                    row.cells().stream()
                        .flatMap(Splitter.on(' ').omitEmptyStrings()::splitToStream)
                        .toList())
            .dropWhile(words -> words.stream().noneMatch(SampleTable::isNumber))
            .toList();
    return !body.isEmpty() && body.stream().flatMap(List::stream).allMatch(SampleTable::isNumber);
  }

  private static double splitShare(SampleTable table) {
    return table.share(row -> row.cells().size() > 1);
  }

  private static boolean hasNumbers(SampleTable table) {
    return table.share(row -> row.cells().stream().anyMatch(SampleTable::isNumber)) >= 0.5;
  }
}
