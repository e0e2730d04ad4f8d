package io.roundwise.internal.cli;

import org.apache.hadoop.conf.Configuration;
import picocli.AutoComplete;
import picocli.CommandLine;

/** {@code roundwise completion}. */
@CommandLine.Command(
    customSynopsis = "roundwise completion",
    description = {
      "Prints a script for Tab completion in bash and zsh.",
      "Load it with: source <(roundwise completion)%n"
    })
final class CompletionCommand implements Action {

  @Override
  public void run(Configuration base, Terminal terminal) {
    terminal.out().print(AutoComplete.bash("roundwise", Commands.forCompletion()));
  }
}
