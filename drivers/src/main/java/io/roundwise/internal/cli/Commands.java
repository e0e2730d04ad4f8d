package io.roundwise.internal.cli;

import com.google.common.collect.ObjectArrays;
import io.roundwise.internal.registry.Algorithm;
import io.roundwise.internal.registry.Auto;
import io.roundwise.internal.registry.Knobs;
import io.roundwise.internal.registry.Problem;
import io.roundwise.internal.registry.Registry;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Builds the tree of commands, and their help, from the registry. */
final class Commands {
  private Commands() {}

  /** Builds only the command that the arguments name, if they do: each takes some milliseconds. */
  static CommandLine create(String... args) {
    CommandSpec root = CommandSpec.create().name("roundwise");
    root.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    String version = Commands.class.getPackage().getImplementationVersion();
    root.version("roundwise " + Objects.requireNonNullElse(version, "(not packaged)"));
    List<String> footer = new ArrayList<>(List.of("%nExamples:"));
    List<Command> commands = all();
    boolean named =
        args.length > 0 && commands.stream().anyMatch(each -> each.name().equals(args[0]));
    for (Command command : commands) {
      footer.add("  roundwise " + command.example());
      if (!named || command.name().equals(args[0])) {
        CommandSpec spec = command.spec().get();
        String[] example = {"%nExample:", "  roundwise " + command.example()};
        spec.usageMessage()
            .sortOptions(false)
            .footer(ObjectArrays.concat(spec.usageMessage().footer(), example, String.class));
        root.addSubcommand(command.name(), spec);
      }
    }
    footer.add("%n'roundwise COMMAND --help' lists a command's options and algorithms.");
    footer.add("Exit status: 0 done, 1 failed, 2 bad usage or input, 3 S is too small.");
    root.usageMessage()
        .customSynopsis("roundwise COMMAND INPUT OUTPUT [options]")
        .description("Runs algorithms of the Massively Parallel Computation model on Hadoop.%n")
        .commandListHeading("%nCommands:%n")
        .footer(footer.toArray(String[]::new));
    return new CommandLine(root)
        .setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setUsageHelpWidth(100);
  }

  /** The example starts with the command's name. */
  private record Command(String example, Supplier<CommandSpec> spec) {
    String name() {
      return example.substring(0, example.indexOf(' '));
    }
  }

  private static List<Command> all() {
    List<Command> commands = new ArrayList<>();
    for (Problem<?, ?> problem : Registry.problems()) {
      commands.add(new Command(problem.command() + " " + problem.example(), () -> solver(problem)));
    }

    commands.add(
        new Command(
            StatsCommand.EXAMPLE, () -> CommandSpec.forAnnotatedObject(new StatsCommand())));
    commands.add(
        new Command(
            VerifyCommand.EXAMPLE, () -> CommandSpec.forAnnotatedObject(new VerifyCommand())));
    commands.add(
        new Command(
            GenerateCommand.EXAMPLE, () -> CommandSpec.forAnnotatedObject(new GenerateCommand())));
    return commands;
  }

  private static CommandSpec solver(Problem<?, ?> problem) {
    List<String> footer = new ArrayList<>();
    footer.add("%nAlgorithms:");
    footer.add("  %-18s picks one for the input and S, and says why".formatted(Auto.NAME));
    for (Algorithm<?, ?> each : problem.algorithms()) {
      footer.add("  %-18s %s; %s".formatted(each.name(), each.needs(), each.rounds()));
      footer.add("  %-18s %s".formatted("", each.citation()));
      each.constants()
          .forEach(
              constant -> footer.add("  %-18s --constant %s".formatted("", constant.describe())));
    }

    CommandSpec spec = CommandSpec.forAnnotatedObject(new SolveCommand(problem));
    Stream.of(Knobs.K, Knobs.MAX_ITERATIONS)
        .filter(name -> !problem.options().contains(name))
        .forEach(name -> spec.remove(spec.findOption(name)));
    spec.usageMessage()
        .customSynopsis("roundwise %s INPUT OUTPUT [options]".formatted(problem.command()))
        .description(problem.purpose(), "A line of the result holds: " + problem.lines() + ".%n")
        .footer(footer.toArray(String[]::new));
    return spec;
  }
}
