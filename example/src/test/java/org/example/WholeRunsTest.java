package org.example;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.Result;
import io.roundwise.Roundwise;
import io.roundwise.mpc.LedgerEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real jobs on Hadoop's local runner. */
class WholeRunsTest {
  @TempDir Path directory;
  private String input;
  private String output;

  @BeforeEach
  void writeASquare() throws IOException {
    input =
        Files.writeString(
                directory.resolve("roads.csv"), "from,to,weight\na,b,1\nb,c,2\nc,d,3\nd,a,9\n")
            .toString();
    output = directory.resolve("out").toString();
  }

  /** Returns the second column by the first. */
  private Map<String, String> answer() throws IOException {
    Map<String, String> answer = new TreeMap<>();
    try (Stream<Path> files = Files.list(Path.of(output))) {
      for (Path part :
          files.filter(file -> file.getFileName().toString().startsWith("part-")).toList()) {
        Files.readAllLines(part)
            .forEach(line -> answer.put(line.split("\t", 2)[0], line.split("\t", 2)[1]));
      }
    }
    return answer;
  }

  @Test
  void findsAMatching() throws IOException {
    FindMatching.main(new String[] {input, output});

    assertThat(Roundwise.create().open(output).algorithm()).isEqualTo("dual-ascent");
    assertThat(answer()).isIn(Map.of("a", "b", "c", "d"), Map.of("a", "d", "b", "c"));
  }

  @Test
  void coloursTheForestUnderTheInputsNames() throws IOException {
    Result result = Roundwise.create().space("200").run(new ColorTheForest(), input, output);

    Map<String, String> colours = answer();
    assertThat(colours).containsOnlyKeys("a", "b", "c", "d");
    assertThat(colours.get("b")).isNotIn(colours.get("a"), colours.get("c"));
    assertThat(colours.get("c")).isNotEqualTo(colours.get("d"));
    assertThat(result.rounds())
        .extracting(LedgerEntry::name)
        .containsOnlyOnce("read edges", "write answer");
  }

  @Test
  void runsARoundOfItsOwn() throws IOException {
    Roundwise.create().run(new Strengths(), input, output);

    assertThat(answer()).isEqualTo(Map.of("a", "10", "b", "3", "c", "5", "d", "12"));
    assertThat(Path.of(output, "_report.html")).content().contains("add up");
  }
}
