package io.roundwise.internal.results;

import static io.roundwise.internal.phrases.Phrases.counted;
import static io.roundwise.internal.phrases.Phrases.grouped;

import com.google.common.collect.Maps;
import io.roundwise.internal.engine.Curve;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.Place;
import io.roundwise.internal.hadoop.HadoopRun;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.model.Steps;
import io.roundwise.mpc.LedgerEntry;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The contents of {@code _run.json}.
 *
 * @param headline the value in words, and how good it is if that was proved
 * @param options those that can change the answer, by their names on the command line
 * @param request a digest of the command, its options and its input files
 * @param driverWords the most that the driver held or sent
 */
public record RunRecord(
    String command,
    String algorithm,
    long seed,
    long space,
    BigDecimal value,
    @Nullable BigDecimal bound,
    @Nullable BigDecimal ratio,
    List<String> headline,
    Map<String, String> options,
    String request,
    long driverWords,
    List<String> notes,
    List<LedgerEntry> rounds,
    List<Curve> curves) {
  static RunRecord of(HadoopRun.Settings settings, Solution solution, Engine engine) {
    BigDecimal value = solution.answer().value();
    Quality quality = solution.quality();
    String first = solution.valueName() + ": " + Numbers.format(value);
    return new RunRecord(
        settings.command(),
        solution.algorithm(),
        settings.seed(),
        engine.space(),
        asWritten(value),
        quality == null ? null : asWritten(quality.bound()),
        quality == null ? null : asWritten(quality.ratio()),
        quality == null ? List.of(first) : List.of(first, quality.sentence()),
        Maps.filterKeys(settings.request().options(), name -> name.startsWith("-")),
        settings.request().fingerprint(),
        engine.driverPeak(),
        engine.notes(),
        engine.ledger(),
        engine.curves());
  }

  /** Returns the most words that any machine held. */
  public long peak() {
    return rounds.stream().mapToLong(LedgerEntry::maxWords).max().orElse(0);
  }

  public long totalWords() {
    return rounds.stream().mapToLong(LedgerEntry::totalWords).sum();
  }

  public long millis() {
    return rounds.stream().mapToLong(LedgerEntry::millis).sum();
  }

  /** Tells whether any job advanced a local algorithm by several steps. */
  boolean wasCompressed() {
    return rounds.stream().anyMatch(round -> Steps.of(round) > 1);
  }

  /** Returns the few lines that end a run. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>(headline);
    lines.addAll(notes);
    if (wasCompressed()) {
      LongSummaryStatistics steps =
          rounds.stream().mapToLong(Steps::of).filter(each -> each > 0).summaryStatistics();
      lines.add(
          "Round compression took %s in %s, and up to %d in one."
              .formatted(
                  counted(steps.getSum(), "step"),
                  counted(steps.getCount(), "round"),
                  steps.getMax()));
    }
    lines.add(
        "Ran %s in %s. No machine held more than %s of S = %s words."
            .formatted(
                algorithm, counted(rounds.size(), "round"), grouped(peak()), grouped(space)));
    places().ifPresent(places -> lines.add(places + "; --on-cluster all overrides that."));
    return lines;
  }

  /** Says where the rounds ran, if that was not all in one place. */
  Optional<String> places() {
    long inDriver = rounds.stream().filter(round -> Place.of(round) == Place.DRIVER).count();
    return inDriver == 0 || inDriver == rounds.size()
        ? Optional.empty()
        : Optional.of(
            "The cluster ran %s, and the driver %s"
                .formatted(
                    counted(rounds.size() - inDriver, "round"), counted(inDriver, "small one")));
  }

  private static BigDecimal asWritten(BigDecimal exact) {
    return new BigDecimal(Numbers.format(exact));
  }
}
