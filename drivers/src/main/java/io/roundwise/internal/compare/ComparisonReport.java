package io.roundwise.internal.compare;

import static java.util.Objects.requireNonNull;

import io.roundwise.internal.html.BarList;
import io.roundwise.internal.html.Page;
import io.roundwise.internal.html.Table;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.results.RunRecord;
import io.roundwise.internal.results.RunReport;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** {@code _report.html} of a comparison. */
final class ComparisonReport {
  private ComparisonReport() {}

  static String html(Standings standings, List<InputFile> files) {
    Page page =
        new Page("Algorithms for " + standings.problem().command(), RunReport.describe(files));
    page.section("Results");
    page.paragraph(standings.verdict());
    Table table = new Table(Standings.COLUMNS.toArray(String[]::new));
    List<String> reasons = new ArrayList<>();
    for (Standing row : standings.rows()) {
      String[] cells = standings.cells(row).toArray(String[]::new);
      if (row.isDone()) {
        table.linkedRow(row.entrant().directory() + "/_report.html", cells);
      } else {
        cells[cells.length - 1] = row.status().toString();
        table.row(cells);
        reasons.add(row.entrant().title() + " " + row.remark());
      }
    }
    page.table(table, /* open= */ true);
    page.list(reasons);
    if (standings.rows().stream().anyMatch(Standing::isDone)) {
      page.section("Side by side");
      page.chart(
          "Rounds",
          "Jobs, reading and writing included.",
          bars(standings, "#Rounds", run -> run.rounds().size()));
      page.chart(
          "Words shuffled",
          "What all machines received.",
          bars(standings, "#Words", run -> (double) run.totalWords()));
      page.chart(
          "Time",
          "In the rounds, from one run each.",
          bars(standings, "#Time", run -> (double) run.millis()));
      page.chart(
          standings.problem().valueName(),
          standings.problem().maximises() ? "More is better." : "Less is better.",
          bars(
              standings,
              "#Value",
              run -> Math.min(Double.MAX_VALUE, run.value().abs().doubleValue())));
    }
    return page.html();
  }

  /** An algorithm's bars stand together, and each S has a colour. */
  private static BarList bars(
      Standings standings, String column, ToDoubleFunction<RunRecord> length) {
    List<String> algorithms =
        standings.rows().stream().map(row -> row.entrant().algorithm()).toList();
    List<String> spaces =
        standings.rows().stream().map(row -> row.entrant().space()).distinct().toList();
    BarList bars = new BarList();
    standings.rows().stream()
        .filter(Standing::isDone)
        .sorted(Comparator.comparingInt(row -> algorithms.indexOf(row.entrant().algorithm())))
        .forEach(
            row ->
                bars.add(
                    row.entrant().title(),
                    length.applyAsDouble(requireNonNull(row.run())),
                    standings.cells(row).get(Standings.COLUMNS.indexOf(column)),
                    spaces.indexOf(row.entrant().space())));
    return bars;
  }
}
