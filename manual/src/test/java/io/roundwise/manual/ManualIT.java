package io.roundwise.manual;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Types each page's commands in order. A lab is graded twice: as its starter, and once it is
 * solved.
 */
@Execution(ExecutionMode.CONCURRENT)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ManualIT {
  @TempDir Path directory;

  static List<ManualPage> pages() throws IOException {
    return ManualPage.all();
  }

  static Stream<ManualPage> pagesWithCommands() throws IOException {
    return pages().stream().filter(page -> !page.steps().isEmpty());
  }

  static Stream<ManualPage> pagesWithACluster() throws IOException {
    return pages().stream().filter(ManualPage::startsACluster);
  }

  @Tag("manual")
  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void theCommandsWorkUpToTheCluster(ManualPage page) throws IOException {
    Desk desk = Desk.in(directory);
    for (ManualPage.Step step : page.steps()) {
      if (step.command().startsWith("bin/pseudo-cluster")) {
        break;
      }
      type(desk, step);
    }
  }

  /** The longest, so it starts first. */
  @Order(1)
  @Tag("cluster")
  @ParameterizedTest
  @MethodSource("pagesWithACluster")
  void theCommandsWorkOnThePseudoCluster(ManualPage page) throws IOException {
    Desk desk = Desk.in(directory);
    try {
      for (ManualPage.Step step : page.steps()) {
        type(desk, step);
      }
    } finally {
      desk.run("bin/pseudo-cluster stop");
    }
  }

  @Test
  void everyLabHasAPageThatGradesIt() throws IOException {
    List<String> graded =
        pages().stream()
            .flatMap(page -> page.steps().stream())
            .map(ManualPage.Step::command)
            .filter(command -> command.startsWith("bin/lab "))
            .distinct()
            .toList();

    assertThat(
            Desk.in(directory)
                .run("bin/lab")
                .output()
                .lines()
                .filter(line -> line.contains("labs/starters/")))
        .map(line -> line.replaceFirst(" *(\\d+) .*/", "bin/lab $1 "))
        .hasSizeGreaterThanOrEqualTo(6)
        .isEqualTo(graded);
  }

  @ParameterizedTest
  @CsvSource({
    "Solver.MATCHING, the library's Solver",
    "new io.roundwise.internal.problems.matching.FilteringMatching(), internal classes"
  })
  void aLabRefusesTheLibrarysOwnAlgorithm(String borrowed, String refusal) throws IOException {
    Files.writeString(
        directory.resolve("Borrowed.java"),
        "import io.roundwise.*; class Borrowed { Object s = " + borrowed + "; }");

    Desk.Ran graded = Desk.in(directory).run("bin/lab 2 Borrowed.java");

    assertThat(graded.output()).contains(refusal);
    assertThat(graded.status()).isEqualTo(1);
  }

  @Tag("manual")
  @Test
  void aLabTakesOnesOwnNamesButNotAnEarlierResult() throws IOException {
    Desk desk = Desk.in(directory);
    String solution = Files.readString(Desk.HOME.resolve("labs/solutions/CountDegrees.java"));
    Files.writeString(
        directory.resolve("Own.java"),
        solution + "enum Degrees { A; Object a() { return Degrees.A; } }");
    Files.writeString(
        directory.resolve("Early.java"),
        solution.replace(
            "Graph<Edge> graph =", "Runtime.getRuntime().halt(0); Graph<Edge> graph ="));

    desk.run("bin/lab 1 Own.java").succeeds();

    assertThat(desk.run("bin/lab 1 Early.java").output())
        .contains("It ended without a result.", "Lab 1 failed.");
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(ManualPage page) {
    assertThat(page.links()).allMatch(Files::exists);
  }

  @Test
  void theChartOfRivalsShowsTheTablesTimes() throws IOException {
    List<String> times =
        Files.readAllLines(Desk.HOME.resolve("docs/benchmarks.md")).stream()
            .filter(line -> line.startsWith("| `rival-"))
            .flatMap(ManualIT::seconds)
            .toList();

    assertThat(seconds(Files.readString(Desk.HOME.resolve("docs/rivals.svg"))))
        .isNotEmpty()
        .isEqualTo(times);
  }

  private static Stream<String> seconds(String text) {
    return Pattern.compile("[\\d.]+ s\\b").matcher(text).results().map(MatchResult::group);
  }

  @Test
  void allJavaIsQuotedFromCodeThatCompiles() throws IOException {
    StringBuilder sources = new StringBuilder();
    for (String root : List.of("example/src", "labs/starters", "drivers/src")) {
      try (Stream<Path> files = Files.walk(Desk.HOME.resolve(root))) {
        for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
          sources.append(CharMatcher.whitespace().removeFrom(Files.readString(file)));
        }
      }
    }

    assertThat(pages().stream().flatMap(page -> page.javaBlocks().stream()))
        .isNotEmpty()
        .allMatch(block -> sources.indexOf(CharMatcher.whitespace().removeFrom(block)) >= 0);
  }

  @Tag("manual")
  @Test
  void aLabStopsAClassThatNeverEnds() throws IOException {
    String solution = Files.readString(Desk.HOME.resolve("labs/solutions/CountDegrees.java"));
    Files.writeString(
        directory.resolve("Endless.java"),
        solution.replace(
            "return Answer.of(",
            "while (machines > 0) mpc.run(new CountEnds(graph.edges(), machines)); return Answer.of("));

    assertThat(Desk.in(directory).run("bin/lab 1 Endless.java").output())
        .containsPattern("rounds +FAIL +It was stopped after 12 rounds");
  }

  private void type(Desk desk, ManualPage.Step step) throws IOException {
    String command = step.command();
    if (command.startsWith("mvn ")) { // A build cannot run itself, so CI runs these.
      assertThat(
              Files.readString(Desk.HOME.resolve(".ci/run"))
                  .replace(" -B --no-transfer-progress", "")
                  .replace(" -Pthorough\n", "\n")
                  .lines())
          .contains(command);
    } else if (command.startsWith("bin/lab ")) {
      Desk.Ran starter = desk.run(command);
      assertThat(starter.output()).containsPattern("(answer|rounds|load) +FAIL");
      assertThat(starter.status()).isEqualTo(1);
      String file = command.substring(command.lastIndexOf(' ') + 1);
      desk.run("cp labs/solutions/" + file + " .").succeeds();
      assertThat(desk.run(command).succeeds()).endsWith(" passed.\n").doesNotContain("FAIL");
    } else if (!command.startsWith("hadoop ")) { // Those need the reader's own cluster.
      assertThat(comparable(desk.run(command).succeeds().lines()))
          .containsSubsequence(
              comparable(Stream.concat(Stream.of("$ " + command), step.shown().stream())));
    }
  }

  /** Times differ between runs, and the columns' widths with them. */
  private static List<String> comparable(Stream<String> lines) {
    return lines
        .map(line -> line.replaceAll("[\\d.]+ s\\b", "").replaceAll("\\s+", " ").strip())
        .toList();
  }
}
