package io.roundwise.internal.input.survey;

import io.roundwise.internal.input.survey.HeaderEvidence.Verdict;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.Dialect;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Weighs a row of numbers that may name its columns: years, or 0, 1, 2. */
record NumericHeader(Expected expected, SampleRow row, Grid below) {
  /** Tells whether the row's numbers are years or 0, 1, 2, above numbers of another sort. */
  boolean namesASeries() {
    int[] places =
        HeaderEvidence.columnsOf(below).filter(column -> Cell.isNumber(row.get(column))).toArray();
    Column series = new Column(0, "", IntStream.of(places).mapToObj(row::get).toList());
    if (places.length < 2
        || below.rows().isEmpty()
        || expected != Expected.POINTS
        || !series.isEvenlySpaced()
        || series.isConstant()) {
      return false;
    }
    Predicate<String> isYear = cell -> cell.matches("(19|20)\\d\\d");
    boolean years =
        series.cells().stream().allMatch(isYear)
            && (places.length > 2 || !row.isAllNumbers() || row.get(0).isEmpty());
    return IntStream.of(places)
        .allMatch(
            column ->
                years
                    ? below.share(each -> isYear.test(each.get(column))) == 0
                    : row.hasWord()
                        && series.numbersRows(3)
                        && !row.get(column).contains(".")
                        && below.share(each -> each.get(column).contains(".")) == 1);
  }

  /** A data frame without names numbers its columns, after a gap for its index. */
  boolean isNumbering() {
    int gap = (int) row.cells().stream().takeWhile(String::isEmpty).count();
    return row.width() > gap
        && IntStream.range(gap, row.width())
            .allMatch(i -> row.get(i).equals(Integer.toString(i - gap)))
        && row.width() >= below.widest();
  }

  Verdict weighNumbering(Heading.Hint hint) {
    if (row.get(0).isEmpty() || (hint == Heading.Hint.ALL_START_ALIKE && row.width() > 1)) {
      return Verdict.HEADER;
    } else if (below.syntax().dialect() == Dialect.BLANKS
        || hint == Heading.Hint.STARTS_DIFFER
        || row.width() == 1) {
      return Verdict.DATA;
    }
    IntPredicate isText = column -> below.share(each -> Cell.isWord(each.get(column))) > 0.9;
    IntPredicate isReal = column -> below.share(each -> each.get(column).contains(".")) == 1;
    boolean enough = below.rows().size() >= HeaderEvidence.ENOUGH_ROWS;
    if (HeaderEvidence.columnsOf(below).anyMatch(isText)
        || (enough && HeaderEvidence.columnsOf(below).allMatch(isReal))) {
      return Verdict.HEADER;
    }
    return enough && HeaderEvidence.columnsOf(below).anyMatch(isReal)
        ? Verdict.EITHER
        : Verdict.DATA;
  }
}
