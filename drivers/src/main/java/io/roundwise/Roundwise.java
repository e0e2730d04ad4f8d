package io.roundwise;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.roundwise.internal.hadoop.HadoopJobRunner;
import io.roundwise.internal.hadoop.HadoopRun;
import io.roundwise.internal.hadoop.UserCode;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.output.parts.OutputFormat;
import io.roundwise.internal.results.InputSettings;
import io.roundwise.internal.results.Progress;
import io.roundwise.internal.results.Publisher;
import io.roundwise.internal.results.RunJson;
import io.roundwise.internal.results.Solution;
import io.roundwise.internal.spec.Problem;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.Space;
import io.roundwise.mpc.SpaceException;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * Runs a built-in algorithm or a program from files to a result directory, as the command line
 * does.
 *
 * <pre>{@code
 * Result result = Roundwise.create().space("8n").run(Solver.MATCHING, "edges.txt", "out");
 * }</pre>
 *
 * <p>A run that cannot go on throws a {@link RunException}: an {@link InputException} for bad input
 * or options, and a {@link io.roundwise.mpc.SpaceException} if S is too small.
 */
public final class Roundwise {
  private final Configuration conf;
  private final Map<String, String> inputOptions = new LinkedHashMap<>();
  private @Nullable Space space;
  private long seed = 1;
  private OutputFormat outputFormat = OutputFormat.TSV;
  private boolean overwrite;
  private boolean resume;
  private Progress progress =
      new Progress(new PrintWriter(System.err, /* autoFlush= */ true, UTF_8), /* quiet= */ true);

  private Roundwise(Configuration conf) {
    this.conf = HadoopJobRunner.configuration(conf);
  }

  /** Uses the Hadoop settings on the class path. Without any, jobs run in this JVM on all cores. */
  public static Roundwise create() {
    return create(new Configuration());
  }

  /** Uses a copy of these Hadoop settings. */
  public static Roundwise create(Configuration conf) {
    return new Roundwise(conf);
  }

  /**
   * Sets S: {@code 50000}, {@code 8n}, {@code n^0.6} or {@code 512MB}. The default is what a task's
   * heap holds.
   */
  public Roundwise space(String size) {
    try {
      space = Space.parse(size);
    } catch (IllegalArgumentException e) {
      throw new InputException("--space: " + e.getMessage());
    }
    return this;
  }

  /** Fixes every random choice. The default is 1. */
  public Roundwise seed(long value) {
    seed = value;
    return this;
  }

  /** Lets a run replace its output directory, once the new one is whole. */
  public Roundwise overwrite(boolean allowed) {
    overwrite = allowed;
    return this;
  }

  /**
   * Sets how the result's parts are written: {@code tsv}, which is the default, {@code csv} or
   * {@code parquet}.
   */
  public Roundwise outputFormat(String name) {
    outputFormat = OutputFormat.named(name);
    return this;
  }

  /** Skips the rounds that an interrupted run of the same request finished. */
  public Roundwise resume(boolean wanted) {
    resume = wanted;
    return this;
  }

  /**
   * Overrides what is detected about the input.
   *
   * @param name format, columns, weight-column, decimal-mark, encoding, comments, ids, files,
   *     vertices, vertices-column, threshold, max-distance, missing-weight, previous or
   *     previous-columns, as on the command line; or header, bipartite, skip-missing, verbatim or
   *     buckets, which are true or false
   */
  public Roundwise inputOption(String name, String value) {
    inputOptions.put(name, value);
    return this;
  }

  /** Sends notices here and not to stderr, with a line for each round if that is asked for. */
  public Roundwise log(PrintWriter to, boolean everyRound) {
    progress = new Progress(to, /* quiet= */ !everyRound);
    return this;
  }

  /**
   * Runs a built-in algorithm.
   *
   * @param input a file, directory or glob on any Hadoop file system
   * @param output the directory for the result, which appears whole or not at all
   */
  public Result run(Solver<?, ?> solver, String input, String output) throws IOException {
    Problem<?, ?> problem = solver.problem();
    problem.check(solver.order());
    ReadOptions read = problem.reading(new InputSettings(inputOptions));
    return publish(
        problem.command(),
        solver.order().asOptions(),
        solver.function(),
        input,
        output,
        (engine, files) -> problem.solve(engine, files, read, solver.order()));
  }

  /** Runs a program, and writes the answer that it returns. On a cluster, tasks get its jar. */
  public Result run(Program program, String input, String output) throws IOException {
    String name = program.getClass().getNestHost().getSimpleName();
    return publish(
        "run",
        Map.of(),
        Optional.of(program),
        input,
        output,
        (engine, files) -> {
          Input unread = new Input(engine, files, new InputSettings(inputOptions));
          try {
            Answer<?> answer =
                requireNonNull(program.run(engine, unread), "the program returned no answer");
            return answer.write(engine, unread.origin(), name);
          } catch (SpaceException e) {
            throw Hints.addTo(e, engine.ledger(), engine.space());
          }
        });
  }

  /** Reads the record of a result that this release, or any earlier one, has written. */
  public Result open(String output) {
    return new Result(RunJson.read(conf, output));
  }

  /** The user's own code is a part of the request, and the tasks must find its class. */
  private Result publish(
      String command,
      Map<String, String> own,
      Optional<?> code,
      String input,
      String output,
      HadoopRun.Program<Solution> solver)
      throws IOException {
    InputSettings reading = new InputSettings(inputOptions);
    Map<String, String> options = reading.asOptions();
    options.putAll(own);
    options.putAll(outputFormat.asOptions());
    Configuration jobs = conf;
    if (code.isPresent()) {
      options.putAll(UserCode.asOptions(code.get()));
      jobs = HadoopJobRunner.configuration(conf);
      UserCode.share(code.get().getClass().getNestHost(), jobs);
    }
    HadoopRun.Settings settings =
        HadoopRun.Settings.of(command, options, reading.files(input, conf), space, seed);
    HadoopRun.Destination to = new HadoopRun.Destination(output, overwrite, resume);
    return new Result(new Publisher(jobs, to, progress).publish(settings, outputFormat, solver));
  }
}
