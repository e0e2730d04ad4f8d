package io.roundwise.internal.cli;

import io.roundwise.Roundwise;
import io.roundwise.internal.hadoop.HadoopRun;
import io.roundwise.internal.output.parts.OutputFormat;
import picocli.CommandLine.Option;

/** The options of a command that leaves a result. */
final class OutputOptions {
  @Option(
      names = "--overwrite",
      description = "Replace OUTPUT, once the new one is whole. Others' files are moved aside.")
  boolean overwrite;

  @Option(names = "--resume", description = "Skip the rounds that an interrupted run finished.")
  boolean resume;

  @Option(
      names = OutputFormat.OPTION,
      paramLabel = "NAME",
      description = "tsv, or csv or parquet, which name their columns. Default: tsv.")
  String format = OutputFormat.TSV.toString();

  Roundwise applyTo(Roundwise runner) {
    return runner.overwrite(overwrite).resume(resume).outputFormat(format);
  }

  OutputFormat format() {
    return OutputFormat.named(format);
  }

  HadoopRun.Destination destination(String output) {
    return new HadoopRun.Destination(output, overwrite, resume);
  }
}
