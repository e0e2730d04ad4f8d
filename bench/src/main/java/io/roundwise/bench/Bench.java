package io.roundwise.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Runs the cases that its arguments name, or all but the rivals', and prints a table. See
 * docs/benchmarks.md.
 */
public final class Bench {
  private Bench() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Map<String, Case> cases = Cases.all();
    List<String> chosen =
        args.length == 0
            ? cases.keySet().stream().filter(name -> !name.startsWith(RivalCases.PREFIX)).toList()
            : List.of(args);
    if (!cases.keySet().containsAll(chosen)) {
      System.err.println("usage: bin/bench [CASE...]\ncases: " + String.join(" ", cases.keySet()));
      System.exit(2);
    }
    Workbench bench = new Workbench(Path.of(System.getProperty("roundwise.home")));
    boolean allMet = true;
    System.out.println("| Case | Measured | Target | |\n| --- | --- | --- | --- |");
    for (String name : chosen) {
      Case.Result result = requireNonNull(cases.get(name)).measure(bench);
      allMet &= result.met();
      System.out.printf(
          "| `%s` | %s | %s | %s |%n",
          name, result.measured(), result.target(), result.met() ? "met" : "MISSED");
    }
    System.exit(allMet ? 0 : 1);
  }
}
