package io.roundwise.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.RunListener;
import io.roundwise.internal.engine.storage.Storage;
import io.roundwise.internal.hadoop.HadoopRun;
import io.roundwise.internal.hadoop.HadoopRun.Finished;
import io.roundwise.internal.output.parts.OutputFormat;
import io.roundwise.internal.phrases.Phrases;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSError;

/** Runs a request, and publishes its answer with the record and the report. */
public record Publisher(
    Configuration conf, HadoopRun.Destination destination, RunListener listener) {
  private static final String REPORT = "_report.html";

  /** Returns the record, which is the stored one if the run to resume had finished. */
  public RunRecord publish(
      HadoopRun.Settings settings, OutputFormat format, HadoopRun.Program<Solution> solver)
      throws IOException {
    HadoopRun.Program<Finished<RunRecord>> work =
        (engine, files) -> {
          engine.shapeResult(form -> form.with(format));
          return finish(settings, solver.run(engine, files), engine);
        };
    return run(settings, work).orElseGet(() -> RunJson.read(conf, destination.output()));
  }

  /** Returns nothing if the run to resume had finished. */
  public <R> Optional<R> run(HadoopRun.Settings settings, HadoopRun.Program<Finished<R>> work)
      throws IOException {
    return HadoopRun.publish(conf, settings, destination, listener, work).map(Finished::account);
  }

  /** Adds a report to a result. Whatever goes wrong with it, the answer is still published. */
  public void addReport(Storage storage, String directory, Supplier<String> page) {
    String file = directory + "/" + REPORT;
    try {
      storage.write(file, page.get().getBytes(UTF_8));
    } catch (IOException | RuntimeException | FSError | OutOfMemoryError e) {
      listener.notice(
          "Could not write %s: %s. The rest of the result is whole."
              .formatted(REPORT, Phrases.cause(e)));
      try {
        storage.delete(file);
      } catch (IOException | FSError stuck) {
        // Half a report does less harm than no answer.
      }
    }
  }

  private Finished<RunRecord> finish(HadoopRun.Settings settings, Solution solution, Engine engine)
      throws IOException {
    String directory = solution.answer().directory();
    ClusterSummary clusters = ClusterSummary.of(solution, settings.request().options());
    clusters.sentences().forEach(engine::explain);
    RunRecord run = RunRecord.of(settings, solution, engine);
    engine.storage().write(directory + "/" + RunJson.FILE, RunJson.write(run, clusters));
    addReport(
        engine.storage(),
        directory,
        () -> RunReport.html(run, settings.request().files(), solution, clusters));
    return new Finished<>(directory, run);
  }
}
