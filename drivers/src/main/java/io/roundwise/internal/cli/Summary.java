package io.roundwise.internal.cli;

import static io.roundwise.internal.text.Phrases.counted;
import static io.roundwise.internal.text.Phrases.grouped;

import io.roundwise.internal.text.Numbers;
import io.roundwise.mpc.LedgerEntry;
import java.io.PrintWriter;

/** The few lines that end a run. */
final class Summary {
  private Summary() {}

  static void print(PrintWriter out, String headline, RunRecord run) {
    long peak = run.rounds().stream().mapToLong(LedgerEntry::maxWords).max().orElse(0);
    out.println(headline.formatted(Numbers.format(run.value())));
    if (run.quality() != null) {
      out.println(run.quality().sentence());
    }
    run.notes().forEach(out::println);
    out.println(
        "Ran %s in %s. No machine held more than %s of S = %s words."
            .formatted(
                run.algorithm(),
                counted(run.rounds().size(), "round"),
                grouped(peak),
                grouped(run.space())));
  }
}
