package io.roundwise.internal.compare;

import static io.roundwise.internal.phrases.Phrases.grouped;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableList;
import io.roundwise.internal.engine.JsonObject;
import io.roundwise.internal.hadoop.HadoopRun;
import io.roundwise.internal.html.Units;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.results.Quality;
import io.roundwise.internal.results.RunJson;
import io.roundwise.internal.results.RunRecord;
import io.roundwise.internal.spec.Entry;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The table of a comparison, for the terminal and for programs. */
record Standings(Entry.Heading problem, List<Standing> rows) {
  /** The field of {@code _run.json} that holds {@link #lines}. */
  static final String SUMMARY = "summary";

  /** Those with # hold numbers. */
  static final ImmutableList<String> COLUMNS =
      ImmutableList.of(
          "Algorithm", "#S", "#Rounds", "#Words", "#Time", "#Value", "#Of best", "Note");

  long failures() {
    return rows.stream().filter(row -> row.status() == Standing.Status.FAILED).count();
  }

  /** Returns the table with its columns aligned, and then the verdict. */
  List<String> lines() {
    List<List<String>> table = new ArrayList<>();
    table.add(COLUMNS.stream().map(column -> column.replace("#", "")).toList());
    rows.forEach(row -> table.add(cells(row)));
    String layout =
        IntStream.range(0, COLUMNS.size())
            .mapToObj(column -> field(column, table))
            .collect(joining("  "));
    List<String> lines = new ArrayList<>();
    table.forEach(cells -> lines.add(layout.formatted(cells.toArray()).stripTrailing()));
    lines.add(verdict());
    return lines;
  }

  /** Says what the best value is, and what the tightest of all bounds makes of it. */
  String verdict() {
    if (best().isEmpty()) {
      return "No algorithm finished.";
    }
    BigDecimal best = best().orElseThrow();
    Optional<BigDecimal> bound =
        runs().map(RunRecord::bound).filter(Objects::nonNull).min(worstFirst());
    return "%s, at best: %s.".formatted(problem.valueName(), Numbers.format(best))
        + bound
            .map(tightest -> " " + new Quality(problem.maximises(), best, tightest).sentence())
            .orElse("");
  }

  List<String> cells(Standing row) {
    RunRecord run = row.run();
    return run == null
        ? List.of(
            row.entrant().algorithm(), row.entrant().space(), "", "", "", "", "", row.remark())
        : List.of(
            row.entrant().algorithm(),
            row.entrant().space().isEmpty() ? Long.toString(run.space()) : row.entrant().space(),
            grouped(run.rounds().size()),
            grouped(run.totalWords()),
            Units.seconds((double) run.millis()),
            Units.rounded(run.value()),
            ofBest(run.value()),
            row.remark());
  }

  /** The columns are those of the manual. What a row lacks is empty. */
  String tsv() {
    StringBuilder text = new StringBuilder();
    for (Standing row : rows) {
      RunRecord run = row.run();
      List<?> measured =
          run == null
              ? Collections.nCopies(6, "")
              : List.of(
                  run.space(),
                  run.rounds().size(),
                  run.totalWords(),
                  run.millis(),
                  Numbers.format(run.value()),
                  run.bound() == null ? "" : Numbers.format(run.bound()));
      text.append(
          Joiner.on('\t')
              .join(
                  row.entrant().algorithm(),
                  row.entrant().space(),
                  row.status(),
                  Joiner.on('\t').join(measured),
                  row.note().replace("\\", "\\\\")));
      text.append('\n');
    }
    return text.toString();
  }

  JsonObject asJson(HadoopRun.Settings settings) {
    return RunJson.start()
        .with("command", "compare")
        .with("problem", problem.command())
        .with("seed", settings.seed())
        .with("value", best().orElse(null))
        // With a failure, --resume must not take it for finished.
        .with("request", failures() == 0 ? settings.request().fingerprint() : null)
        .with(SUMMARY, lines())
        .with("runs", rows.stream().map(Standings::asJson).toList());
  }

  private static JsonObject asJson(Standing row) {
    return new JsonObject()
        .with("algorithm", row.entrant().algorithm())
        .with("spaceAsked", row.entrant().space())
        .with("status", row.status().toString())
        .with("note", row.note())
        .with("directory", row.isDone() ? row.entrant().directory() : null);
  }

  private String ofBest(BigDecimal value) {
    BigDecimal best = best().orElseThrow();
    if (value.compareTo(best) == 0) {
      return "1";
    }
    return best.signum() <= 0
        ? ""
        : value
            .divide(best, 3, value.compareTo(best) < 0 ? RoundingMode.DOWN : RoundingMode.UP)
            .toPlainString();
  }

  private Optional<BigDecimal> best() {
    return runs().map(RunRecord::value).max(worstFirst());
  }

  private Comparator<BigDecimal> worstFirst() {
    return problem.maximises() ? Comparator.naturalOrder() : Comparator.reverseOrder();
  }

  private Stream<RunRecord> runs() {
    return rows.stream().flatMap(row -> Stream.ofNullable(row.run()));
  }

  private static String field(int column, List<List<String>> table) {
    int width = table.stream().mapToInt(cells -> cells.get(column).length()).max().orElseThrow();
    return (COLUMNS.get(column).startsWith("#") ? "%" : "%-") + width + "s";
  }
}
