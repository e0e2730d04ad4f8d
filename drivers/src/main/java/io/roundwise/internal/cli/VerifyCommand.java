package io.roundwise.internal.cli;

import static io.roundwise.internal.text.Phrases.quoted;

import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.formats.ReadOptions;
import io.roundwise.internal.hadoop.HadoopRun;
import io.roundwise.internal.hadoop.InputFiles;
import io.roundwise.internal.registry.Ordering;
import io.roundwise.internal.registry.Problem;
import io.roundwise.internal.registry.Registry;
import io.roundwise.internal.text.InputFile;
import io.roundwise.mpc.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code roundwise verify COMMAND INPUT OUTPUT}. */
@CommandLine.Command(
    customSynopsis = "roundwise verify COMMAND INPUT OUTPUT [options]",
    description = {
      "Checks an answer, also one that another tool wrote.",
      "Exits 1 with a counter-example if it is wrong.%n"
    })
final class VerifyCommand implements Action {
  static final String EXAMPLE = "verify mst testdata/clique.txt testdata/clique-mst.csv";

  @Parameters(index = "0", paramLabel = "COMMAND", description = "The problem that was solved.")
  String command = "";

  @Parameters(index = "1", paramLabel = "INPUT", description = "The graph.")
  String input = "";

  @Parameters(
      index = "2",
      paramLabel = "OUTPUT",
      description = "The answer: a file, directory or glob.")
  String answer = "";

  @Option(names = "-k", paramLabel = "K", description = "For top-k.")
  @Nullable Long k;

  @Option(
      names = "--not-maximal",
      description = "Accept a matching to which an edge could be added.")
  boolean notMaximal;

  @Mixin InputOptions reading = new InputOptions();
  @Mixin RunOptions options = new RunOptions();

  @Override
  public void run(Configuration base, Terminal terminal) throws IOException {
    BiConsumer<Engine, List<InputFile>> check = check();
    Configuration conf = options.applyTo(base);
    List<InputFile> files = new ArrayList<>(reading.files(input, conf));
    InputFiles.find(answer, conf).forEach(file -> files.add(file.as(InputFile.Role.ANSWER)));
    List<String> notes =
        HadoopRun.compute(
            conf,
            options.settings("verify", Map.of(), files),
            options.progress(terminal),
            (engine, shared) -> {
              check.accept(engine, shared);
              return engine.notes();
            });
    notes.forEach(terminal.out()::println);
  }

  private BiConsumer<Engine, List<InputFile>> check() {
    if (command.equals(Ordering.SORT) || command.equals(Ordering.TOP_K)) {
      Ordering ordering = Ordering.of(command, k);
      ReadOptions read = reading.parseForNumbers();
      return (engine, files) -> ordering.verify(engine, files, read);
    }
    ReadOptions read = reading.parse();
    for (Problem<?, ?> problem : Registry.problems()) {
      if (problem.command().equals(command)) {
        return (engine, files) -> problem.verify(engine, files, read, !notMaximal);
      }
    }
    throw new InputException(quoted(command) + " is not a command that solves a problem");
  }
}
