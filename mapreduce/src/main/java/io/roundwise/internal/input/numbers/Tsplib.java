package io.roundwise.internal.input.numbers;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.roundwise.internal.input.files.Sample;
import io.roundwise.internal.input.survey.Columns;
import io.roundwise.internal.input.survey.Specimen;
import io.roundwise.internal.input.survey.Table;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** TSPLIB: some lines about the instance, then a number and the coordinates of each point. */
final class Tsplib {
  private static final Pattern SECTION =
      Pattern.compile("\\s*(NODE_COORD|EDGE_WEIGHT)_SECTION\\s*:?\\s*");
  private static final Pattern SIZE = Pattern.compile("\\s*DIMENSION\\s*:?\\s*(\\d{1,18})\\s*");

  private Tsplib() {}

  static Optional<NumberTable> recognise(Specimen file) {
    Sample sample = file.sample();
    List<String> lines = Lists.transform(sample.lines(), Sample.Line::latin1);
    int section = Iterables.indexOf(lines, line -> SECTION.matcher(line).matches());
    if (section < 0) {
      return Optional.empty();
    } else if (lines.get(section).contains("EDGE_WEIGHT")) {
      throw sample.fault(
          sample.lines().get(section), "this TSPLIB file lists distances, not coordinates");
    }
    List<String> above = lines.subList(0, section);
    if (above.stream()
        .anyMatch(line -> line.matches("\\s*EDGE_WEIGHT_TYPE\\s*:\\s*(?!EUC|CEIL)\\S.*"))) {
      file.reading().note("Took plain Euclidean distances, not the file's EDGE_WEIGHT_TYPE.");
    }
    long size =
        above.stream()
            .map(SIZE::matcher)
            .filter(Matcher::matches)
            .mapToLong(line -> Long.parseLong(line.group(1)))
            .findFirst()
            .orElse(0);
    Table table = file.tableBelow(sample.lines().get(section), List.of());
    Columns columns = table.hasAsked() ? table.asked().columns() : table.columns().skip(1);
    return Optional.of(NumberTable.ofPoints(table, "TSPLIB", columns).promising(size, "point"));
  }
}
