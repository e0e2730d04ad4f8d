package io.roundwise.internal.results;

import static io.roundwise.internal.phrases.Phrases.counted;
import static io.roundwise.internal.phrases.Phrases.grouped;
import static java.util.stream.Collectors.joining;

import io.roundwise.internal.engine.Place;
import io.roundwise.internal.engine.RunListener;
import io.roundwise.mpc.LedgerEntry;
import java.io.PrintWriter;
import java.util.Locale;

/** Prints one line per round, unless told to be quiet, and every notice. */
public final class Progress implements RunListener {
  private final PrintWriter err;
  private final boolean quiet;
  private boolean onCluster;
  private String running = "";

  public Progress(PrintWriter err, boolean quiet) {
    this.err = err;
    this.quiet = quiet;
  }

  @Override
  public void roundRuns(String title, String news) {
    if (!quiet) {
      err.println("     " + (title.equals(running) ? "" : title + ": ") + news);
    }
    running = title;
  }

  @Override
  public void roundEnded(int number, LedgerEntry entry, long space, boolean replayed) {
    running = "";
    onCluster |= Place.of(entry) == Place.CLUSTER;
    if (quiet) {
      return;
    }
    String where = onCluster && Place.of(entry) == Place.DRIVER ? " in the driver" : "";

    err.println(
        String.format(
                Locale.ROOT,
                "%3d  %-20s %-14s peak %s of %s words (%d%%)  %s  %s",
                number,
                entry.name(),
                entry.machines() == 0 ? "map only" : counted(entry.machines(), "machine"),
                grouped(entry.maxWords()),
                grouped(space),
                100 * entry.maxWords() / space,
                replayed
                    ? "resumed"
                    : String.format(Locale.ROOT, "%.2f s", entry.millis() / 1000.0) + where,
                outcome(entry))
            .stripTrailing());
  }

  @Override
  public void notice(String sentence) {
    err.println(sentence);
  }

  /** Returns what a round wrote and counted. */
  static String outcome(LedgerEntry entry) {
    return entry.overflowed()
        ? "overflowed, so its output is dropped"
        : entry.counts().entrySet().stream()
            .filter(count -> count.getValue() != 0 || entry.counts().size() == 1)
            .map(count -> count.getKey() + " " + grouped(count.getValue()))
            .collect(joining(", "));
  }
}
