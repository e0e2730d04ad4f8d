package io.roundwise.internal.input.survey;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import io.roundwise.internal.input.files.Sample;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.Encoding;
import io.roundwise.internal.input.text.Fields;
import io.roundwise.internal.input.text.Syntax;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Sampled lines as rows of cells, under one syntax. */
public record Grid(Syntax syntax, List<SampleRow> rows) {
  /** Cuts the lines, as far as they can be. Empty rows, and the remarks, are left out. */
  static Grid cut(Sample sample, Syntax syntax, Predicate<Sample.Line> isRemark) {
    Fields fields = new Fields(syntax);
    List<SampleRow> rows = new ArrayList<>();
    try {
      for (Sample.Line line : sample.lines()) {
        if ((fields.isUnfinished() || !isRemark.test(line))
            && fields.split(line.latin1())
            && !fields.areAllEmpty()) {
          rows.add(new SampleRow(fields.texts(sample.text().encoding()), line));
        }
      }
    } catch (BadLineException e) {
      // The task that reads this line will say what is wrong with it.
    }
    return new Grid(syntax, rows);
  }

  /** Cuts one piece of text that has been decoded already, such as a list in a cell. */
  public static List<String> cut(String text, Syntax syntax) {
    byte[] bytes = Encoding.UTF8.encode(text + " ".repeat(Long.BYTES));
    Fields fields = new Fields(syntax.with(Encoding.UTF8.spaces()));
    try {
      return fields.split(bytes, 0, bytes.length - Long.BYTES)
          ? fields.texts(Encoding.UTF8)
          : List.of(text);
    } catch (BadLineException e) {
      return List.of(text);
    }
  }

  Grid from(int row) {
    return new Grid(syntax, rows.subList(Math.min(row, rows.size()), rows.size()));
  }

  List<String> cells(int column) {
    return rows.stream().map(row -> row.get(column)).toList();
  }

  /** Returns the fraction of the rows that pass a test. */
  public double share(Predicate<SampleRow> test) {
    return share(rows, test);
  }

  /** Returns the fraction of a column's cells that pass a test. */
  public double share(int column, Predicate<String> test) {
    return share(row -> test.test(row.get(column)));
  }

  static <T> double share(List<T> all, Predicate<T> test) {
    return (double) all.stream().filter(test).count() / Math.max(1, all.size());
  }

  public boolean all(Predicate<SampleRow> test) {
    return rows.stream().allMatch(test);
  }

  /** Of two widths that are as common, the earlier is taken, so that the later row is blamed. */
  public int usualWidth() {
    Map<Integer, Long> counts =
        rows.stream().collect(groupingBy(SampleRow::width, LinkedHashMap::new, counting()));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  public int widest() {
    return rows.stream().mapToInt(SampleRow::width).max().orElse(0);
  }

  /** Tells whether all rows have as many cells. */
  public boolean isRegular() {
    return all(row -> row.width() == rows.get(0).width());
  }
}
