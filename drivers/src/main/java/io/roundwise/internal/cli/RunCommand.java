package io.roundwise.internal.cli;

import io.roundwise.Roundwise;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.RunException;
import io.roundwise.mpc.SpaceException;
import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code roundwise run PROGRAM INPUT OUTPUT}. */
@CommandLine.Command(
    customSynopsis = "roundwise run PROGRAM INPUT OUTPUT [options]",
    description = {
      "Runs a class of your own.",
      "It implements io.roundwise.Program; see docs/java-api.md.%n"
    })
final class RunCommand implements Action {

  @Parameters(
      index = "0",
      paramLabel = "PROGRAM",
      description = "A .java file, or the name of a class.")
  String program = "";

  @Parameters(index = "1", paramLabel = "INPUT", description = "A file, directory or glob.")
  String input = "";

  @Parameters(index = "2", paramLabel = "OUTPUT", description = "The directory for the result.")
  String output = "";

  @Option(names = "--jar", paramLabel = "FILE", description = "The jar that holds the named class.")
  @Nullable String jar;

  @Mixin OutputOptions result = new OutputOptions();
  @Mixin InputOptions reading = new InputOptions();
  @Mixin SpaceOption space = new SpaceOption();
  @Mixin RunOptions options = new RunOptions();

  @Override
  public void run(Configuration base, Terminal terminal) throws IOException {
    Roundwise runner = result.applyTo(space.applyTo(options.runner(base, reading, terminal)));
    try (ProgramLoader loader = ProgramLoader.of(program, jar, base.getClassLoader())) {
      try {
        terminal.summarise(runner.run(loader.instantiate(), input, output).summary(), output);
      } catch (InputException | SpaceException e) {
        throw e;
      } catch (RuntimeException | Error e) {
        throw new RunException(
            (e instanceof RunException ? e.getMessage() : Phrases.cause(e)) + loader.whereThrown(e),
            e);
      }
    }
  }
}
