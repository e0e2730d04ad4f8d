package io.roundwise.internal.cli;

import io.roundwise.internal.hadoop.HadoopStorage;
import io.roundwise.internal.input.Preview;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.registry.Registry;
import io.roundwise.internal.spec.Domain;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code roundwise preview COMMAND INPUT}. */
@CommandLine.Command(
    customSynopsis = "roundwise preview COMMAND INPUT [options]",
    description = {
      "Shows how a command would read its input, and runs no job.",
      "Exits 2 if the first lines would be refused.%n"
    })
final class PreviewCommand implements Action {

  @Parameters(index = "0", paramLabel = "COMMAND", description = "The problem to be solved.")
  String command = "";

  @Parameters(index = "1", paramLabel = "INPUT", description = "A file, directory or glob.")
  String input = "";

  @Mixin InputOptions reading = new InputOptions();
  @Mixin RunOptions options = new RunOptions();

  @Override
  public void run(Configuration base, Terminal terminal) {
    Domain<?, ?, ?> domain = Registry.named(command).domain();
    ReadOptions read = Registry.named(command).reading(reading.settings());
    Configuration conf = options.applyTo(base);
    List<InputFile> files = reading.settings().files(input, conf);
    InputFile.notesOf(files).forEach(terminal.out()::println);
    Preview preview =
        Preview.of(new HadoopStorage(new Path(Path.CUR_DIR), conf), files, read, domain.kind());
    preview.lines().forEach(terminal.out()::println);
    if (preview.refusal().isPresent()) {
      throw preview.refusal().get();
    }
  }
}
