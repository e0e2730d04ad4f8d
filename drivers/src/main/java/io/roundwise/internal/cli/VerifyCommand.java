package io.roundwise.internal.cli;

import io.roundwise.internal.hadoop.HadoopRun;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.problems.kmeans.ClusteringDomain;
import io.roundwise.internal.registry.Registry;
import io.roundwise.internal.results.InputSettings;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Problem;
import io.roundwise.mpc.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

  @Parameters(index = "0", paramLabel = "COMMAND", description = "The problem that was solved.")
  String command = "";

  @Parameters(index = "1", paramLabel = "INPUT", description = "The problem's input.")
  String input = "";

  @Parameters(
      index = "2",
      paramLabel = "OUTPUT",
      description = "The answer: a file, directory or glob.")
  String answer = "";

  @Option(names = "-k", paramLabel = "K", description = "For the commands that take it.")
  @Nullable Long k;

  @Option(names = Knobs.RANKS, description = "The answer of sort has ranks.")
  boolean ranks;

  @Option(names = Knobs.DUPLICATES, description = "The answer of components lists only duplicates.")
  boolean duplicates;

  @Option(
      names = "--centers",
      paramLabel = "FILE",
      description =
          "A clustering's centres. Default: OUTPUT/" + ClusteringDomain.CENTRES_FILE + ".")
  @Nullable String centres;

  @Option(
      names = "--not-maximal",
      description = "Accept a matching to which an edge could be added.")
  boolean notMaximal;

  @Mixin InputOptions reading = new InputOptions();
  @Mixin SpaceOption space = new SpaceOption();
  @Mixin RunOptions options = new RunOptions();

  @Override
  public void run(Configuration base, Terminal terminal) throws IOException {
    Knobs knobs =
        Knobs.DEFAULT
            .withK(SolverOptions.k(command, k))
            .withRanks(ranks)
            .withDuplicates(duplicates);
    Problem<?, ?> problem = Registry.named(command).chosenBy(knobs);
    problem.check(new Problem.Order(Auto.NAME, knobs, /* verify= */ true));
    InputSettings settings = reading.settings();
    ReadOptions read = problem.reading(settings);
    Configuration conf = options.applyTo(base);
    List<InputFile> files = new ArrayList<>(settings.files(input, conf));
    List<InputFile> answers = settings.find(answer, InputFile.Role.ANSWER, conf);
    settings.requireThresholdsOf(answers, conf);
    files.addAll(answers);
    if (problem.domain() instanceof ClusteringDomain) {
      String usual = answer + "/" + ClusteringDomain.CENTRES_FILE;
      files.addAll(settings.find(centres == null ? usual : centres, InputFile.Role.CENTRES, conf));
    } else if (centres != null) {
      throw new InputException("--centers is for k-means and k-center");
    }
    List<String> notes =
        HadoopRun.compute(
            conf,
            HadoopRun.Settings.of("verify", Map.of(), files, space.size, options.seed),
            options.progress(terminal),
            (engine, shared) -> {
              problem.verify(engine, shared, read, knobs, !notMaximal);
              return engine.notes();
            });
    notes.forEach(terminal.out()::println);
  }
}
