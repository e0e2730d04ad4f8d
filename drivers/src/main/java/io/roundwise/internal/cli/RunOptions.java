package io.roundwise.internal.cli;

import io.roundwise.Roundwise;
import io.roundwise.internal.hadoop.HadoopJobRunner;
import io.roundwise.internal.hadoop.SmallRounds;
import io.roundwise.internal.results.Progress;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that runs rounds. */
final class RunOptions {

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Fixes every random choice. Default: 1.")
  long seed = 1;

  @Option(names = "--quiet", description = "Print no progress.")
  boolean quiet;

  @Option(
      names = "--on-cluster",
      paramLabel = "ROUNDS",
      description =
          "Under hadoop jar: all, or large, which runs small rounds in the driver. Default: large.")
  @Nullable String onCluster;

  @Option(names = "--debug", description = "Print stack traces and Hadoop's log.")
  boolean debug;

  @Option(names = "-D", paramLabel = "key=value", description = "Set a Hadoop property.")
  Map<String, String> properties = new LinkedHashMap<>();

  /** Returns the settings for a run: the given ones, then {@code -D}. */
  Configuration applyTo(Configuration base) {
    Configuration conf = new Configuration(base);
    properties.forEach((key, value) -> conf.set(key, value, "from command line"));
    if (onCluster != null) {
      conf.set(SmallRounds.ON_CLUSTER, onCluster);
    }
    return HadoopJobRunner.configuration(conf);
  }

  Roundwise runner(Configuration base, InputOptions reading, Terminal terminal) {
    Roundwise runner =
        Roundwise.create(applyTo(base)).seed(seed).log(terminal.err(), /* everyRound= */ !quiet);
    reading.settings().given().forEach(runner::inputOption);
    return runner;
  }

  Progress progress(Terminal terminal) {
    return new Progress(terminal.err(), quiet);
  }
}
