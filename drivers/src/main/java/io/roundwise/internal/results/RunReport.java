package io.roundwise.internal.results;

import static io.roundwise.internal.phrases.Phrases.counted;
import static io.roundwise.internal.phrases.Phrases.grouped;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Joiner;
import io.roundwise.internal.engine.Curve;
import io.roundwise.internal.html.Page;
import io.roundwise.internal.html.RoundChart;
import io.roundwise.internal.html.Scale;
import io.roundwise.internal.html.Table;
import io.roundwise.internal.html.Units;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.model.Steps;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.LedgerEntry;
import io.roundwise.mpc.RunException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;

/** {@code _report.html} of one run. */
public final class RunReport {
  private static final int MOST_FILES = 3;
  private static final int MOST_CURVES = 6;
  private static final int MOST_OPEN_ROUNDS = 20;

  /** Below this share of S, bars would be too short to compare on a linear scale. */
  private static final double SMALL_LOAD = 0.1;

  private final RunRecord run;
  private final Page page;

  private RunReport(RunRecord run, List<InputFile> files) {
    this.run = run;
    this.page = new Page(run.command() + " by " + run.algorithm(), describe(files));
  }

  static String html(
      RunRecord run, List<InputFile> files, Solution solution, ClusterSummary clusters) {
    RunReport report = new RunReport(run, files);
    report.answer(solution, clusters);
    report.memory();
    report.cost();
    report.convergence();
    report.ledger();
    return report.page.html();
  }

  /** Names the first few input files. */
  public static String describe(List<InputFile> files) {
    String first = files.stream().limit(MOST_FILES).map(InputFile::name).collect(joining(", "));
    return files.size() > MOST_FILES
        ? first + " and " + counted(files.size() - MOST_FILES, "more file")
        : first;
  }

  private void answer(Solution solution, ClusterSummary clusters) {
    page.figures(
        List.of(
            new Page.Figure(solution.valueName(), Units.rounded(run.value())),
            new Page.Figure("Rounds", grouped(run.rounds().size())),
            new Page.Figure("Peak load, of S = " + grouped(run.space()), grouped(run.peak())),
            new Page.Figure("Words shuffled", grouped(run.totalWords())),
            new Page.Figure("Time in rounds", Units.seconds((double) run.millis()))));
    page.section("The answer");
    List<String> verdict = new ArrayList<>(run.headline());
    verdict.set(0, verdict.get(0) + ".");
    if (!solution.guarantee().isEmpty()) {
      verdict.add("The algorithm's guarantee: " + solution.guarantee() + ".");
    }
    page.paragraph(String.join(" ", verdict));
    picture(solution);
    page.list(
        run.notes().stream()
            .filter(note -> !solution.why().contains(note) && !clusters.sentences().contains(note))
            .toList());
    clusters.addTo(page);
    page.section("Why this algorithm ran");
    page.paragraph(String.join(" ", solution.why()));
    page.paragraph(
        "Options: " + Joiner.on(", ").withKeyValueSeparator(' ').join(run.options()) + ".");
  }

  /** A picture reads the input again, and that may have gone. */
  private void picture(Solution solution) {
    try {
      solution.picture().get().ifPresent(page::picture);
    } catch (RunException | UncheckedIOException e) {
      page.paragraph("The input could not be drawn: " + Phrases.cause(e) + ".");
    }
  }

  private void memory() {
    double space = (double) run.space();
    Scale loads = run.peak() < SMALL_LOAD * space ? Scale.logarithmic(space) : Scale.upTo(space);
    page.section("Memory");
    page.paragraph(
        "No machine held more than %s of S = %s words. The driver held %s."
            .formatted(grouped(run.peak()), grouped(run.space()), grouped(run.driverWords())));
    page.chart(
        "Peak load against S",
        "The most words that one machine received or sent, or that one map task held."
            + (run.rounds().stream().anyMatch(LedgerEntry::overflowed)
                ? " A red round stopped at S, and was done again."
                : ""),
        bars(loads, LedgerEntry::maxWords, words -> counted(words, "word")).limit(space, "S"));
    if (run.rounds().stream().anyMatch(round -> round.machines() > 0)) {
      RoundChart spread = chart(Scale.linear(largest(round -> round.received().most())));
      for (int i = 0; i < run.rounds().size(); i++) {
        if (run.rounds().get(i).machines() > 0) {
          spread.box(i + 1, run.rounds().get(i).received());
        }
      }
      page.chart(
          "Spread of load over machines",
          "Words received, from the emptiest machine to the fullest. A box holds the middle half, and its mark is the median.",
          spread);
    }
  }

  private void cost() {
    page.section("Cost");
    page.chart(
        "Words shuffled",
        "What all machines received, broadcasts included.",
        bars(
            Scale.linear(largest(LedgerEntry::totalWords)),
            LedgerEntry::totalWords,
            words -> counted(words, "word")));
    if (run.wasCompressed()) {
      page.chart(
          "Steps",
          "How many steps of the local algorithm each round advanced.",
          bars(Scale.linear(largest(Steps::of)), Steps::of, steps -> counted(steps, "step")));
    }
    page.chart(
        "Time",
        "From a job's submission to its last report."
            + run.places().map(places -> " " + places + ".").orElse(""),
        bars(
            Scale.linear(largest(LedgerEntry::millis)).labelled(Units::seconds),
            LedgerEntry::millis,
            millis -> Units.seconds((double) millis)));
  }

  private void convergence() {
    page.section("Convergence");
    List<Curve> curves =
        run.curves().stream()
            .filter(curve -> curve.readings().size() > 1)
            .limit(MOST_CURVES)
            .toList();
    if (curves.isEmpty()) {
      page.paragraph("No loop went round, so there is no curve.");
    }
    for (Curve curve : curves) {
      DoubleSummaryStatistics range =
          curve.readings().stream().mapToDouble(Curve.Reading::value).summaryStatistics();
      page.chart(
          curve.name(),
          "From %s to %s."
              .formatted(
                  Units.rounded(curve.readings().get(0).value()),
                  Units.rounded(curve.readings().get(curve.readings().size() - 1).value())),
          chart(Scale.fitting(range.getMin(), range.getMax())).line(curve.readings()));
    }
  }

  private void ledger() {
    page.section("Every round");
    Table table =
        new Table(
            "#Round", "Name", "#Machines", "#Peak", "#Median", "#Shuffled", "#Time", "Counts");
    for (int i = 0; i < run.rounds().size(); i++) {
      LedgerEntry round = run.rounds().get(i);
      table.row(
          grouped(i + 1L),
          round.name(),
          grouped(round.machines()),
          grouped(round.maxWords()),
          grouped(round.received().median()),
          grouped(round.totalWords()),
          Units.seconds((double) round.millis()),
          Progress.outcome(round));
    }
    page.table(table, /* open= */ run.rounds().size() <= MOST_OPEN_ROUNDS);
  }

  private RoundChart bars(
      Scale scale, ToLongFunction<LedgerEntry> measure, LongFunction<String> shown) {
    RoundChart chart = chart(scale);
    for (int i = 0; i < run.rounds().size(); i++) {
      LedgerEntry round = run.rounds().get(i);
      long amount = measure.applyAsLong(round);
      chart.bar(
          i + 1, (double) amount, round.overflowed(), round.name() + ": " + shown.apply(amount));
    }
    return chart;
  }

  private RoundChart chart(Scale scale) {
    return new RoundChart(run.rounds().size(), scale);
  }

  private double largest(ToLongFunction<LedgerEntry> measure) {
    return (double) run.rounds().stream().mapToLong(measure).max().orElse(0);
  }
}
