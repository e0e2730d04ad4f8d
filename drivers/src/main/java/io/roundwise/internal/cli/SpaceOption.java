package io.roundwise.internal.cli;

import io.roundwise.Roundwise;
import io.roundwise.mpc.Space;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code --space}, for the commands that take one S. */
final class SpaceOption {
  @Option(
      names = "--space",
      paramLabel = "S",
      converter = Converter.class,
      description =
          "Words per machine: 50000, 8n, n^0.6 or 512MB. Default: what a task's heap holds.")
  @Nullable Space size;

  Roundwise applyTo(Roundwise runner) {
    return size == null ? runner : runner.space(size.toString());
  }

  static final class Converter implements CommandLine.ITypeConverter<Space> {
    @Override
    public Space convert(String text) {
      try {
        return Space.parse(text);
      } catch (IllegalArgumentException e) {
        throw new CommandLine.TypeConversionException(e.getMessage());
      }
    }
  }
}
