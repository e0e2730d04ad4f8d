package io.roundwise.internal.cli;

import com.google.common.collect.ObjectArrays;
import io.roundwise.internal.registry.Registry;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Builds the tree of commands, and their help, from the registry. */
final class Commands {
  private Commands() {}

  /** Builds only the command that the arguments name, if they do: each takes some milliseconds. */
  static CommandLine create(String... args) {
    CommandSpec root = CommandSpec.create().name("roundwise");
    root.addOption(help());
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
        CommandSpec spec = command.spec().get().addOption(help());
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
        .commandListHeading("")
        .footer(footer.toArray(String[]::new))
        .sectionMap()
        .put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST, Commands::byPurpose);
    return new CommandLine(root)
        .setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setUsageHelpWidth(100);
  }

  private static OptionSpec help() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }

  /** Lists the problems under what a user wants to do, and then the other commands. */
  private static String byPurpose(CommandLine.Help help) {
    Map<String, String> purposes = new HashMap<>();
    Registry.BY_PURPOSE.forEach((purpose, problem) -> purposes.put(problem.command(), purpose));
    StringBuilder list = new StringBuilder();
    String heading = "";
    for (Map.Entry<String, CommandLine.Help> command : help.subcommands().entrySet()) {
      String purpose = purposes.getOrDefault(command.getKey(), "Tools");
      if (!purpose.equals(heading)) {
        heading = purpose;
        list.append("%n%s:%n".formatted(heading));
      }
      String sentence = command.getValue().commandSpec().usageMessage().description()[0];
      list.append("  %-18s %s%n".formatted(command.getKey(), sentence.strip()));
    }
    return list.toString();
  }

  /** The example starts with the command's name. */
  private record Command(String example, Supplier<CommandSpec> spec) {
    String name() {
      return example.split(" ", 2)[0];
    }
  }

  private static List<Command> all() {
    List<Command> commands = new ArrayList<>();
    for (Problem<?, ?> problem : Registry.problems()) {
      commands.add(
          new Command(
              problem.command() + " " + problem.heading().example(), () -> solver(problem)));
    }

    commands.add(tool("preview mst testdata/roads.csv", PreviewCommand::new));
    commands.add(
        tool("compare mst testdata/clique.txt out --space 300,20000", CompareCommand::new));
    commands.add(tool("list mis", ListCommand::new));
    commands.add(
        tool("run labs/starters/CountDegrees.java testdata/petersen.txt out", RunCommand::new));
    commands.add(tool("stats testdata/roads.csv", StatsCommand::new));
    commands.add(
        tool("verify mst testdata/clique.txt testdata/clique-mst.csv", VerifyCommand::new));
    commands.add(tool("generate cycles out -n 1000 -k 2", GenerateCommand::new));
    commands.add(tool("completion", CompletionCommand::new));
    return commands;
  }

  private static Command tool(String example, Supplier<Action> action) {
    return new Command(example, () -> CommandSpec.forAnnotatedObject(action.get()));
  }

  /** Builds all commands, and lets each argument that is a name know its values. */
  static CommandLine forCompletion() {
    List<String> problems = Registry.problems().stream().map(Problem::command).toList();
    CommandLine all = create();
    for (CommandLine command : all.getSubcommands().values()) {
      CommandSpec spec = command.getCommandSpec();
      if (problems.contains(spec.name())) {
        OptionSpec algorithm = spec.findOption("--algorithm");
        List<String> names = Registry.named(spec.name()).algorithmNames();
        spec.remove(algorithm).add(algorithm.toBuilder().completionCandidates(names).build());
      }
      offer(spec, "COMMAND", problems);
      offer(spec, "FAMILY", GenerateCommand.FAMILIES);
    }
    return all;
  }

  private static void offer(CommandSpec spec, String label, List<String> values) {
    for (PositionalParamSpec each : List.copyOf(spec.positionalParameters())) {
      if (each.paramLabel().equals(label)) {
        spec.remove(each).add(each.toBuilder().completionCandidates(values).build());
      }
    }
  }

  private static CommandSpec solver(Problem<?, ?> problem) {
    List<String> footer = new ArrayList<>();
    footer.add("%nAlgorithms:");
    ListCommand.describe(problem).forEach(line -> footer.add(line.replace("%", "%%")));

    CommandSpec spec = CommandSpec.forAnnotatedObject(new SolveCommand(problem.command()));

    Stream.of(Knobs.K, Knobs.MAX_ITERATIONS, Knobs.RANKS, Knobs.DUPLICATES)
        .filter(name -> !problem.takes(name))
        .forEach(name -> spec.remove(spec.findOption(name)));
    spec.usageMessage()
        .customSynopsis("roundwise %s INPUT OUTPUT [options]".formatted(problem.command()))
        .description(
            problem.heading().purpose(),
            "A line of the result holds: " + problem.heading().lines() + ".%n")
        .footer(footer.toArray(String[]::new));
    return spec;
  }
}
