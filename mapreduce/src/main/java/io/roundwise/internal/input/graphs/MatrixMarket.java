package io.roundwise.internal.input.graphs;

import com.google.common.base.Ascii;
import io.roundwise.internal.input.files.Sample;
import io.roundwise.internal.input.graphs.GraphLayout.Declared;
import io.roundwise.internal.input.graphs.ListLayout.Style;
import io.roundwise.internal.input.survey.Specimen;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Matrix Market's coordinate form. Every stored entry is an edge. */
final class MatrixMarket {
  private static final Pattern BANNER = Pattern.compile("(?i)\\s*%+\\s*MatrixMarket\\b(.*)");

  private MatrixMarket() {}

  static ListLayout of(Specimen file) {
    Sample sample = file.sample();
    boolean needsValues = false;
    for (Sample.Line line : sample.lines()) {
      Matcher banner = BANNER.matcher(line.latin1());
      List<String> kind =
          CountLine.WORDS.splitToList(banner.matches() ? Ascii.toLowerCase(banner.group(1)) : "");
      if (kind.contains("array")) {
        throw sample.fault(line, "a dense matrix is not a graph; save it in coordinate form");
      } else if (kind.contains("complex")) {
        throw sample.fault(line, "complex values cannot be weights");
      }
      needsValues |= kind.contains("real") || kind.contains("integer") || kind.contains("double");
    }
    CountLine size = CountLine.first(sample, "rows, columns and entries", 3, 3);
    long rows = size.vertices(0);
    long columns = size.vertices(1);
    Style style = needsValues ? Style.VALUED : Style.PLAIN;
    Declared declared = new Declared(rows != columns, rows, columns);
    return ListLayout.of(
        file, "Matrix Market", size.line().through(), style, declared, size.count(2));
  }

  static boolean fits(Specimen file) {
    return file.firstLine()
        .filter(
            line ->
                BANNER.matcher(line.latin1()).matches() || file.file().baseName().endsWith(".mtx"))
        .isPresent();
  }
}
