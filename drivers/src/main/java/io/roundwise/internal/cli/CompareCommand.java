package io.roundwise.internal.cli;

import static io.roundwise.internal.phrases.Phrases.counted;

import com.google.common.base.CharMatcher;
import io.roundwise.Roundwise;
import io.roundwise.internal.compare.Comparison;
import io.roundwise.internal.compare.Entrant;
import io.roundwise.internal.hadoop.HadoopRun;
import io.roundwise.internal.registry.Registry;
import io.roundwise.internal.results.Progress;
import io.roundwise.internal.results.Publisher;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Problem;
import io.roundwise.mpc.RunException;
import io.roundwise.mpc.Space;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code roundwise compare COMMAND INPUT OUTPUT}. */
@CommandLine.Command(
    customSynopsis = "roundwise compare COMMAND INPUT OUTPUT [options]",
    description = {
      "Runs every algorithm of a problem, and compares rounds, words, time and quality.",
      "Exits 1 if one of them fails, and keeps the other rows.%n"
    })
final class CompareCommand implements Action {

  @Parameters(index = "0", paramLabel = "COMMAND", description = "The problem.")
  String command = "";

  @Parameters(index = "1", paramLabel = "INPUT", description = "A file, directory or glob.")
  String input = "";

  @Parameters(
      index = "2",
      paramLabel = "OUTPUT",
      description = "The directory for the table, the chart and each result.")
  String output = "";

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      split = ",",
      description = "Only these. Default: all.")
  List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--space",
      paramLabel = "S",
      split = ",",
      converter = TypedSpace.class,
      description = "The values of S, such as n^0.6,8n. Default: what a task's heap holds.")
  List<String> spaces = new ArrayList<>();

  @Mixin SolverOptions solving = new SolverOptions();
  @Mixin OutputOptions result = new OutputOptions();
  @Mixin InputOptions reading = new InputOptions();
  @Mixin RunOptions options = new RunOptions();

  @Override
  public void run(Configuration base, Terminal terminal) throws IOException {
    Problem<?, ?> problem =
        Registry.named(command).chosenBy(solving.order(command, Auto.NAME).knobs());
    List<String> names =
        algorithms.isEmpty() ? problem.algorithmNames() : algorithms.stream().distinct().toList();
    names.forEach(name -> problem.check(solving.order(command, name)));
    problem.reading(reading.settings());
    List<Entrant> entrants = new ArrayList<>();
    for (String space : spaces.isEmpty() ? List.of("") : distinctSpaces()) {
      names.forEach(name -> entrants.add(new Entrant(name, space)));
    }
    Map<String, String> own = reading.settings().asOptions();
    own.putAll(solving.order(command, String.join(",", names)).asOptions());
    own.put("--space", spaces.toString());
    own.putAll(result.format().asOptions());
    Configuration conf = options.applyTo(base);
    Comparison comparison =
        new Comparison(
            problem.heading(),
            new Publisher(
                conf, result.destination(output), new Progress(terminal.err(), /* quiet= */ true)),
            HadoopRun.Settings.of(
                "compare " + command,
                own,
                reading.settings().files(input, conf),
                null,
                options.seed));
    Comparison.Summary summary =
        comparison.publish(entrants, (entrant, to) -> runOne(base, terminal, entrant, to));
    terminal.summarise(summary.lines(), output);
    if (summary.failures() > 0) {
      throw new RunException(
          "%s of %s failed; the other rows are kept"
              .formatted(summary.failures(), counted(entrants.size(), "run")));
    }
  }

  /** Of two spellings of one S, keeps the first. */
  private List<String> distinctSpaces() {
    Map<String, String> byMeaning = new LinkedHashMap<>();
    spaces.forEach(typed -> byMeaning.putIfAbsent(Space.parse(typed).toString(), typed));
    return List.copyOf(byMeaning.values());
  }

  private void runOne(Configuration base, Terminal terminal, Entrant entrant, String to)
      throws IOException {
    if (!options.quiet) {
      terminal.err().println("Running " + entrant.title());
    }
    // The runs' own notices speak of directories that the user never sees.
    Roundwise runner =
        options
            .runner(base, reading, terminal)
            .log(new PrintWriter(Writer.nullWriter()), /* everyRound= */ false);
    if (!entrant.space().isEmpty()) {
      runner.space(entrant.space());
    }

    runner
        .resume(result.resume)
        .outputFormat(result.format)
        .run(solving.solver(command, entrant.algorithm()), input, to);
  }

  /** Checks an S, and keeps its spelling for the table. */
  static final class TypedSpace implements CommandLine.ITypeConverter<String> {
    @Override
    public String convert(String text) {
      new SpaceOption.Converter().convert(text);
      return CharMatcher.whitespace().removeFrom(text);
    }
  }
}
