package io.roundwise.internal.input.numbers;

import static io.roundwise.internal.phrases.Phrases.counted;
import static io.roundwise.internal.phrases.Phrases.grouped;

import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Columns;
import io.roundwise.internal.input.survey.Framing;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.Lists;
import io.roundwise.internal.input.survey.Parsable;
import io.roundwise.internal.input.survey.Roles;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.DecimalMark;
import io.roundwise.internal.input.text.Dialect;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A table of which some columns are read as numbers.
 *
 * @param weighted whether the last of them is a weight, which a row may lack
 * @param promised the rows that a header promises, or 0
 * @param noun what a message calls such a row
 */
record NumberTable(
    Framing framing,
    List<Pick> picks,
    DecimalMark mark,
    boolean weighted,
    long promised,
    String noun)
    implements Parsable<NumberSink>, Framing.Framed {
  /**
   * One column that is read.
   *
   * @param unit such as $ or kg, or nothing
   * @param list what parts its numbers, if a cell has several
   */
  record Pick(int column, String unit, @Nullable Dialect list, int length) implements Serializable {
    static Pick of(Column column) {
      Dialect list = column.listSeparator().orElse(null);
      return list == null || column.present().isEmpty()
          ? new Pick(column.index(), column.unit(), null, 1)
          : new Pick(column.index(), "", list, Lists.items(column.present().get(0), list).size());
    }
  }

  /** The role of each column is asked by its place among the chosen. */
  static NumberTable of(Table table, String format, Columns chosen, IntFunction<String> role) {
    Roles roles = table.readAs(format);
    boolean weighted = false;
    for (int place = chosen.size() - 1; place >= 0; place--) {
      roles.use(chosen.get(place), role.apply(place));
      weighted |= role.apply(place).equals("weight");
    }
    for (Column column : chosen.without(column -> column.unit().isEmpty())) {
      table.mention("--columns", "Read the column %s without its unit %s", column, column.unit());
    }
    refuseOtherOrder(table, chosen.map(Column::title));
    List<String> numbers =
        chosen.without(Column::mayHoldLists).stream()
            .flatMap(column -> column.present().stream())
            .toList();
    return new NumberTable(
        roles.framing("--columns"),
        table.isEmpty() ? List.of() : chosen.map(Pick::of),
        table.decimalMark(numbers, /* areUsed= */ true),
        weighted,
        0,
        "row");
  }

  static NumberTable ofPoints(Table table, String format, Columns coordinates) {
    return of(table, format, coordinates, place -> "coordinate");
  }

  private static void refuseOtherOrder(Table table, List<String> own) {
    if (table.hasNames() && !table.isEmpty()) {

      List<String> first = table.reading().firstOf("names", own);
      if (!own.equals(first) && Set.copyOf(own).equals(Set.copyOf(first))) {
        throw table.fault(
            "this file has its columns in another order than an earlier one; name them with --columns");
      }
    }
  }

  NumberTable promising(long rows, String each) {
    return new NumberTable(framing, picks, mark, weighted, rows, each);
  }

  /** Returns how many numbers a row gives, or 0 for a file without rows. */
  int numbers() {
    return picks.stream().mapToInt(Pick::length).sum();
  }

  @Override
  public Optional<String> mismatch(long entries) {
    return entries < promised
        ? Optional.of(
            "the file ends after %s of the %s that its header promises"
                .formatted(grouped(entries), counted(promised, noun)))
        : Optional.empty();
  }

  @Override
  public LineParser parser(NumberSink sink, TextFile text, IdRule rule) {
    return new NumberParser(this, sink, text);
  }
}
