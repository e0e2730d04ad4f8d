package io.roundwise.internal.cli;

import io.roundwise.internal.registry.Registry;
import io.roundwise.internal.spec.Algorithm;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Problem;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** {@code roundwise list}. */
@CommandLine.Command(
    customSynopsis = "roundwise list [COMMAND]",
    description = {"Lists the algorithms, with regime, rounds, guarantee and source.", ""})
final class ListCommand implements Action {

  private static final String LEGEND =
      """
      Rounds and guarantee are those of Roundwise at its defaults. Where the source proves more, "paper" says what.
      n counts vertices, points, sets, intervals or numbers, m edges, d dimensions, and w the items of the largest set.
      e is --epsilon, D the largest degree, and c the minimum cut. log is to base 2. No S is below 100.
      In a step each vertex looks at its neighbours. A job can take r steps if each vertex knows its ball, all within r edges.
      """;

  @Parameters(arity = "0..1", paramLabel = "COMMAND", description = "List only this problem's.")
  @Nullable String command;

  @Override
  public void run(Configuration base, Terminal terminal) {
    for (Problem<?, ?> problem :
        command == null ? Registry.problems() : List.of(Registry.named(command))) {
      terminal.out().println(problem.command() + ": " + problem.heading().purpose());
      describe(problem).forEach(terminal.out()::println);
      terminal.out().println();
    }
    terminal.out().print(LEGEND);
  }

  /** Returns the lines on a problem's algorithms, which its help has too. */
  static List<String> describe(Problem<?, ?> problem) {
    List<String> lines = new ArrayList<>();
    lines.add("  %-19s picks one for the input and S, and says why".formatted(Auto.NAME));
    lines.add(line("", "guarantee", problem.auto().guarantee()));
    for (Algorithm<?, ?> algorithm : problem.algorithms()) {
      Algorithm.Description each = algorithm.about();
      lines.add(line(each.name(), "regime", each.needs().regime() + "; " + each.needs().space()));
      lines.add(line("", "rounds", each.rounds()));
      lines.add(line("", "guarantee", each.guarantee()));
      lines.add(line("", "source", each.citation()));
      if (!each.paper().isEmpty()) {
        lines.add(line("", "paper", each.paper()));
      }
      each.constants().forEach(constant -> lines.add(line("", "--constant", constant.describe())));
    }
    return lines;
  }

  private static String line(String name, String heading, String text) {
    return "  %-19s %-10s %s".formatted(name, heading, text);
  }
}
