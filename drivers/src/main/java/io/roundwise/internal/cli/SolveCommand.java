package io.roundwise.internal.cli;

import io.roundwise.internal.formats.ReadOptions;
import io.roundwise.internal.registry.Auto;
import io.roundwise.internal.registry.Knobs;
import io.roundwise.internal.registry.Problem;
import io.roundwise.internal.text.Numbers;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code roundwise PROBLEM INPUT OUTPUT}. */
@CommandLine.Command
final class SolveCommand implements Action {
  private final Problem<?, ?> problem;

  @Parameters(
      index = "0",
      paramLabel = "INPUT",
      description = "A file, directory or glob, on any Hadoop file system.")
  String input = "";

  @Parameters(index = "1", paramLabel = "OUTPUT", description = "The directory for the result.")
  String output = "";

  @Option(names = "--algorithm", paramLabel = "NAME", description = "See below. Default: auto.")
  String algorithm = Auto.NAME;

  @Option(names = Knobs.K, paramLabel = "K", description = "How many to choose. It has no default.")
  long k;

  @Option(
      names = Knobs.MAX_ITERATIONS,
      paramLabel = "N",
      description = "The most iterations of Lloyd's algorithm. Default: 100.")
  long maxIterations = Knobs.DEFAULT.maxIterations();

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      description = "The slack in a guarantee such as 2+e, from 1e-6 to below 1. Default: 0.1.")
  double epsilon = Knobs.DEFAULT.epsilon();

  @Option(
      names = "--constant",
      paramLabel = "NAME=X",
      description = "Set one of an algorithm's constants.")
  Map<String, Double> constants = new TreeMap<>();

  @Option(names = "--verify", description = "Check the answer with further rounds.")
  boolean verify;

  @Mixin OutputOptions result = new OutputOptions();
  @Mixin InputOptions reading = new InputOptions();
  @Mixin RunOptions options = new RunOptions();

  SolveCommand(Problem<?, ?> problem) {
    this.problem = problem;
  }

  @Override
  public void run(Configuration base, Terminal terminal) throws IOException {

    Problem.Order order =
        new Problem.Order(algorithm, new Knobs(epsilon, k, maxIterations, constants), verify);
    problem.check(order);
    ReadOptions read = reading.parse(problem);
    Configuration conf = options.applyTo(base);
    Map<String, String> own = reading.given();
    own.put("--algorithm", algorithm);
    own.put("--epsilon", Numbers.format(epsilon));
    own.put(Knobs.K, Long.toString(k));
    own.put(Knobs.MAX_ITERATIONS, Long.toString(maxIterations));
    constants.forEach((name, value) -> own.put("--constant " + name, Numbers.format(value)));
    own.put("--verify", Boolean.toString(verify));
    result.publish(
        conf,
        options.settings(problem.command(), own, reading.files(input, conf)),
        output,
        problem.headline(),
        options.progress(terminal),
        terminal.out(),
        (engine, files) -> problem.solve(engine, files, read, order));
  }
}
