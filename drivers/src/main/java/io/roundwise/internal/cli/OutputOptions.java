package io.roundwise.internal.cli;

import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.hadoop.HadoopRun;
import io.roundwise.internal.registry.Solution;
import io.roundwise.internal.text.InputFile;
import io.roundwise.internal.text.Phrases;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.hadoop.conf.Configuration;
import picocli.CommandLine.Option;

/** The options of a command that leaves a result, and the steps that all such commands share. */
final class OutputOptions {
  @Option(names = "--overwrite", description = "Replace OUTPUT, once the new one is whole.")
  boolean overwrite;

  @Option(names = "--resume", description = "Skip the rounds that an interrupted run finished.")
  boolean resume;

  /** Runs, publishes the result with its record, and prints the summary. */
  void publish(
      Configuration conf,
      HadoopRun.Settings settings,
      String output,
      String headline,
      Progress progress,
      PrintWriter out,
      BiFunction<Engine, List<InputFile>, Solution> solver)
      throws IOException {
    HadoopRun.publish(
            conf,
            settings,
            new HadoopRun.Destination(output, overwrite, resume),
            progress,
            (engine, files) -> RunRecord.write(settings, solver.apply(engine, files), engine))
        .ifPresentOrElse(
            run -> Summary.print(out, headline, run),
            () -> out.println("The run had already finished."));
    out.println("The result is in " + Phrases.printable(output));
  }
}
