package io.roundwise.bench;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs several algorithms on several graphs at one S, and prints a table of its own to stderr.
 *
 * @param runs each a command, a space and an algorithm
 */
record SideBySide(List<String> runs, Graphs graphs, List<String> options) implements Case {
  private static final ImmutableSet<String> NOT_MAXIMAL =
      ImmutableSet.of(
          "dual-ascent", "peeling", "compressed-peeling", "sparsified-peeling", "weight-classes");

  @FunctionalInterface
  interface Graphs {
    List<Path> make(Workbench bench) throws IOException, InterruptedException;
  }

  @Override
  public Result measure(Workbench bench) throws IOException, InterruptedException {
    List<Path> files = graphs.make(bench);
    System.err.println(
        "Jobs, total words, time and value (over its bound) with " + String.join(" ", options));
    System.err.println(
        "| Algorithm | "
            + files.stream().map(file -> file.getFileName().toString()).collect(joining(" | "))
            + " |");
    for (String run : runs) {
      List<String> cells = new ArrayList<>(List.of("`" + run + "`"));
      for (Path graph : files) {
        cells.add(cell(bench, Splitter.on(' ').splitToList(run), graph));
      }
      System.err.println("| " + String.join(" | ", cells) + " |");
    }
    return new Result("see the table above", "every answer is right", /* met= */ true);
  }

  private String cell(Workbench bench, List<String> words, Path graph)
      throws IOException, InterruptedException {
    Object[] all =
        Stream.concat(Stream.of("--algorithm", words.get(1)), options.stream()).toArray();
    try {
      Workbench.Run run = bench.roundwise("", words.get(0), graph, all);
      Oracle.of(words.get(0), !NOT_MAXIMAL.contains(words.get(1))).check(graph, run);
      JsonNode record = run.record();
      return Measures.format(
              "%d, %.1fM, %.0f s, %,d",
              run.rounds().size(),
              run.rounds().stream().mapToDouble(round -> round.get("totalWords").asDouble()).sum()
                  / 1e6,
              run.seconds(),
              record.get("value").asLong())
          + (record.has("ratio") ? Measures.format(" (%.2f)", record.get("ratio").asDouble()) : "");
    } catch (Workbench.TooLittleSpace e) {
      return "-";
    }
  }
}
