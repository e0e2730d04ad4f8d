package io.roundwise.internal.input.numbers;

import io.roundwise.internal.input.files.Sample;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Columns;
import io.roundwise.internal.input.survey.Specimen;
import io.roundwise.internal.input.survey.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Weka's ARFF: the name and type of each column, and then rows. Numeric columns are read. */
final class Arff {
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(?i)\\s*@attribute\\s+('[^']*'|\"[^\"]*\"|\\S+)\\s+(.*?)\\s*");

  private Arff() {}

  static Optional<NumberTable> recognise(Specimen file) {
    List<Sample.Line> lines = file.sample().lines();
    List<Matcher> attributes =
        lines.stream()
            .map(line -> ATTRIBUTE.matcher(line.latin1()))
            .filter(Matcher::matches)
            .toList();
    if (attributes.isEmpty()) {
      return Optional.empty();
    }
    Sample.Line data =
        lines.stream()
            .filter(line -> line.latin1().matches("(?i)\\s*@data\\s*"))
            .filter(
                line ->
                    file.sample().complete()
                        || line.number() < lines.get(lines.size() - 1).number())
            .findFirst()
            .orElseThrow(
                () ->
                    file.fault(
                        1,
                        "no rows follow @data within the first 200 lines of this ARFF file; save it as CSV"));
    Table table =
        file.tableBelow(
            data,
            attributes.stream()
                .map(each -> each.group(1).replaceAll("^['\"]|['\"]$", ""))
                .toList());
    if (table.body().share(row -> row.line().latin1().strip().startsWith("{")) > 0) {
      throw table.fault("this ARFF file is sparse; save it dense");
    }
    Predicate<Column> isNumeric =
        column ->
            attributes.get(column.index()).group(2).matches("(?i)(numeric|real|integer)\\b.*");
    Columns columns =
        table.hasAsked()
            ? table.asked().columns()
            : table.where(isNumeric).without(new PointColumns(table)::isId);
    if (columns.isEmpty()) {
      throw table.fault("no attribute is numeric");
    }
    return Optional.of(NumberTable.ofPoints(table, "ARFF", columns));
  }
}
