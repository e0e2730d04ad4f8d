package io.roundwise.internal.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.storage.Storage;
import io.roundwise.internal.hadoop.HadoopRun;
import io.roundwise.internal.results.Publisher;
import io.roundwise.internal.results.RunJson;
import io.roundwise.internal.spec.Entry;
import io.roundwise.mpc.InputException;
import io.roundwise.primitives.Aggregate;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Runs each entrant into a directory of one result, which then appears whole like any other. */
public record Comparison(Entry.Heading problem, Publisher publisher, HadoopRun.Settings settings) {
  /** With an underscore, so that a reader of OUTPUT finds only the table. */
  static final String RUNS = "_runs";

  private static final String DIRECTORY = "comparison";

  /** Runs one entrant, or resumes it, and publishes its result at a path. */
  @FunctionalInterface
  public interface Runner {
    void run(Entrant entrant, String output) throws IOException;
  }

  /** The table and the verdict, and how many rows failed. */
  public record Summary(List<String> lines, long failures) {}

  /** Returns the summary, which is the stored one if the comparison to resume had finished. */
  public Summary publish(List<Entrant> entrants, Runner runner) throws IOException {
    return publisher
        .run(settings, (engine, files) -> write(engine, runAll(engine, entrants, runner)))
        .orElseGet(this::stored);
  }

  private Summary stored() {
    JsonNode record = RunJson.fields(publisher.conf(), publisher.destination().output());
    return new Summary(
        Streams.stream(record.path(Standings.SUMMARY)).map(JsonNode::asText).toList(), 0);
  }

  private Standings runAll(Engine engine, List<Entrant> entrants, Runner runner)
      throws IOException {
    if (HadoopRun.isLocal(publisher.conf())) {
      // Or the first entrant would pay for loading Hadoop's classes.
      Aggregate.distinct(engine, engine.range(2));
    }
    List<Standing> rows = new ArrayList<>();
    for (Entrant entrant : entrants) {
      try {
        String output = HadoopRun.locate(engine, DIRECTORY + "/" + entrant.directory());
        runner.run(entrant, output);
        rows.add(Standing.done(entrant, RunJson.read(publisher.conf(), output)));
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        if (isAFaultOfTheInput(e) && rows.stream().noneMatch(Standing::isDone)) {
          throw e;
        }
        rows.add(Standing.stopped(entrant, e));
      }
    }
    return new Standings(problem, rows);
  }

  /** Every entrant would meet such a fault. A graph that is not bipartite stops only some. */
  private static boolean isAFaultOfTheInput(Throwable fault) {
    return fault instanceof InputException && !Standing.doesNotFit(fault);
  }

  private HadoopRun.Finished<Summary> write(Engine engine, Standings standings) throws IOException {
    Storage storage = engine.storage();
    for (String name : storage.list(DIRECTORY + "/" + RUNS)) {
      if (name.startsWith(".")) { // The work of a run that failed.
        storage.delete(DIRECTORY + "/" + RUNS + "/" + name);
      }
    }
    storage.write(DIRECTORY + "/part-00000", standings.tsv().getBytes(UTF_8));
    storage.write(DIRECTORY + "/" + RunJson.FILE, standings.asJson(settings).indented());
    publisher.addReport(
        storage, DIRECTORY, () -> ComparisonReport.html(standings, settings.request().files()));
    List<String> lines = new ArrayList<>(standings.lines());
    lines.addAll(engine.notes());
    return new HadoopRun.Finished<>(DIRECTORY, new Summary(lines, standings.failures()));
  }
}
