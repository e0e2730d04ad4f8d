package io.roundwise.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** What {@code _report.html} costs in time and in bytes. */
final class ReportCost {
  private static final String REPORT = "_report.html";
  private static final int ROUNDS = 1000;

  private ReportCost() {}

  /** The report is all that a run does between writing its record and writing that file. */
  static Case.Result time(Workbench bench) throws IOException, InterruptedException {
    Path graph = Inputs.rmat(bench);
    List<Double> seconds = new ArrayList<>();
    List<Double> shares = new ArrayList<>();
    for (int i = 0; i < Measures.PAIRS; i++) {
      Workbench.Run run = bench.roundwise("", "components", graph);
      if (i == 0) {
        Cases.labels(bench).check(graph, run);
      }
      double report =
          Duration.between(written(run, "_run.json"), written(run, REPORT)).toNanos() / 1e9;
      seconds.add(report);
      shares.add(report / (run.seconds() - report));
    }
    double share = Measures.median(shares);
    return new Case.Result(
        Measures.format("%.1f%% more time (%.3f s)", 100 * share, Measures.median(seconds)),
        "at most 5%",
        share <= 0.05);
  }

  static Case.Result size(Workbench bench) throws IOException, InterruptedException {
    Workbench.Run run = bench.program("LongRun.java", Inputs.tiny(bench));
    long bytes = Files.size(run.result().resolve(REPORT));
    return new Case.Result(
        Measures.format("%d KB at %,d rounds", bytes / 1000, run.rounds().size()),
        Measures.format("under 1 MB at %,d", ROUNDS),
        run.rounds().size() >= ROUNDS && bytes < 1_000_000);
  }

  private static Instant written(Workbench.Run run, String file) throws IOException {
    return Files.getLastModifiedTime(run.result().resolve(file)).toInstant();
  }
}
