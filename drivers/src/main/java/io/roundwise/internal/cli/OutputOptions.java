package io.roundwise.internal.cli;

import io.roundwise.Roundwise;
import io.roundwise.internal.hadoop.HadoopRun;
import picocli.CommandLine.Option;

/** The options of a command that leaves a result. */
final class OutputOptions {
  @Option(names = "--overwrite", description = "Replace OUTPUT, once the new one is whole.")
  boolean overwrite;

  @Option(names = "--resume", description = "Skip the rounds that an interrupted run finished.")
  boolean resume;

  Roundwise applyTo(Roundwise runner) {
    return runner.overwrite(overwrite).resume(resume);
  }

  HadoopRun.Destination destination(String output) {
    return new HadoopRun.Destination(output, overwrite, resume);
  }
}
