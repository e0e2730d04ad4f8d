package org.example;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.Result;
import io.roundwise.Roundwise;
import io.roundwise.mpc.LedgerEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeadersTest {
  private static final int LENGTH = 300;

  @TempDir Path directory;

  /** The election is slowest on a path in the order of the ranks, where every second one leads. */
  @Test
  void compressedStepsAndTheKernelShareOneElection() throws IOException {
    List<Long> path =
        LongStream.range(0, LENGTH).boxed().sorted(Comparator.comparing(Leaders::rank)).toList();
    List<String> edges = new ArrayList<>();
    Set<String> leaders = new HashSet<>();
    for (int i = 0; i + 1 < LENGTH; i++) {
      edges.add(path.get(i) + " " + path.get(i + 1));
      if (i % 2 == 0) {
        leaders.add(path.get(i).toString());
      }
    }
    Path input = Files.write(directory.resolve("path.txt"), edges);
    Path output = directory.resolve("out");

    Result result =
        Roundwise.create().space("560").run(new Leaders(), input.toString(), output.toString());

    assertThat(lines(output)).containsExactlyInAnyOrderElementsOf(leaders);
    assertThat(result.rounds()).anyMatch(job -> job.counts().getOrDefault("steps", 0L) > 1);
    LedgerEntry last = result.rounds().get(result.rounds().size() - 1);
    assertThat(last.name()).as("the job that writes the lines").isEqualTo("elect the rest");
    assertThat(last.maxWords()).isGreaterThan(LENGTH);
  }

  private static List<String> lines(Path output) throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(output)) {
      for (Path part : files.filter(f -> f.getFileName().toString().startsWith("part-")).toList()) {
        lines.addAll(Files.readAllLines(part));
      }
    }
    return lines;
  }
}
