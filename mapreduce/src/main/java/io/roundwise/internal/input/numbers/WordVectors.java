package io.roundwise.internal.input.numbers;

import io.roundwise.internal.input.survey.Grid;
import io.roundwise.internal.input.survey.SampleRow;
import io.roundwise.internal.input.survey.Specimen;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.Numbers;
import java.util.List;
import java.util.Optional;

/** Points below their number and dimension, each perhaps after its word, as word2vec saves them. */
final class WordVectors {
  private WordVectors() {}

  /** Returns a first line of one or two numbers that could be counts. */
  static Optional<SampleRow> countsOnTop(Specimen file) {
    if (Boolean.FALSE.equals(file.options().header()) || file.file().isResult() || file.isTyped()) {
      return Optional.empty();
    }
    List<SampleRow> rows = file.table().allRows();
    return rows.stream()
        .findFirst()
        .filter(top -> rows.size() > 1 && top.width() <= 2)
        .filter(top -> top.all(cell -> cell.matches("[1-9]\\d{0,8}")));
  }

  static Optional<NumberTable> recognise(Specimen file) {
    if (countsOnTop(file).isEmpty()) {
      return Optional.empty();
    }
    List<SampleRow> rows = file.table().allRows();
    SampleRow top = rows.get(0);
    int width = new Grid(file.table().syntax(), rows.subList(1, rows.size())).usualWidth();
    int points = Integer.parseInt(top.get(0));
    int words = top.width() == 1 ? 0 : width - Integer.parseInt(top.get(1));
    boolean counts = file.sample().complete() ? points == rows.size() - 1 : points >= rows.size();
    if (words < 0
        || words > (file.table().syntax().dialect().splitsAtBlanks() ? 1 : 0)
        || points < rows.size() - 1
        || (width == top.width() && (top.width() == 1 || !counts))
        || (!counts && top.width() == 1)) {
      return Optional.empty();
    } else if (width == top.width() && file.options().header() == null) {
      boolean standsApart =
          file.sample().complete()
              || rows.stream()
                  .skip(1)
                  .noneMatch(
                      row -> row.startsWithIntegers(2) && Numbers.parseReal(row.get(0)) >= points);
      if (rows.size() > 4 && standsApart) {
        throw file.headerOrData(top, "count the points and dimensions, or be a point");
      }
      return Optional.empty();
    }
    file.reading().guess("Took the first line for the count of the points", "--no-header");
    Table table = words == 1 ? file.wordsBelow(top.line()) : file.table().below(top);
    if (top.width() == 1 || table.hasAsked()) {
      return Optional.of(PointColumns.of(table, "counted points").promising(points, "point"));
    }
    return Optional.of(
        NumberTable.ofPoints(table, "word vectors", table.columns().skip(words))
            .promising(points, "point"));
  }
}
