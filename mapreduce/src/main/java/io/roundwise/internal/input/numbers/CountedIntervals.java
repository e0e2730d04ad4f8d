package io.roundwise.internal.input.numbers;

import io.roundwise.internal.input.survey.SampleRow;
import io.roundwise.internal.input.survey.Specimen;
import io.roundwise.internal.input.text.Numbers;
import java.util.List;
import java.util.Optional;

/** Intervals below their number, and perhaps a horizon, as exercises give them. */
final class CountedIntervals {
  private CountedIntervals() {}

  static Optional<NumberTable> recognise(Specimen file) {
    Optional<SampleRow> top = WordVectors.countsOnTop(file);
    if (top.isEmpty()) {
      return Optional.empty();
    }
    List<SampleRow> rows = file.table().allRows();
    List<SampleRow> below = rows.subList(1, rows.size());
    int count = Integer.parseInt(top.get().get(0));
    if (file.sample().complete() ? count != below.size() : count < below.size()) {
      return Optional.empty();
    } else if (top.get().width() >= below.get(0).width() && file.options().header() == null) {
      boolean standsApart =
          file.sample().complete()
              || below.stream().allMatch(row -> liesWellWithin(top.get(), row));
      if (below.size() > 3 && standsApart) {
        throw file.headerOrData(top.get(), "count the intervals, or be one");
      }
      return Optional.empty();
    }
    file.reading().guess("Took the first line for the count of the intervals", "--no-header");
    return Optional.of(
        IntervalColumns.of(file.table().below(top.get())).promising(count, "interval"));
  }

  /** Tells whether an interval ends before a horizon, and is far shorter than the first line. */
  private static boolean liesWellWithin(SampleRow top, SampleRow row) {
    double horizon = Numbers.parseReal(top.get(1));
    double end = Numbers.parseReal(row.get(1));
    return end <= horizon
        && 2 * (end - Numbers.parseReal(row.get(0))) < horizon - Numbers.parseReal(top.get(0));
  }
}
