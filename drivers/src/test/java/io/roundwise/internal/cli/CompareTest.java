package io.roundwise.internal.cli;

import static io.roundwise.internal.cli.Invocation.TESTDATA;
import static io.roundwise.internal.cli.Invocation.names;
import static io.roundwise.internal.cli.Invocation.runJson;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import io.roundwise.internal.problems.color.ColorProblem;
import io.roundwise.internal.registry.Registry;
import io.roundwise.internal.spec.Algorithm;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.testing.Thorough;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareTest {
  private static final Path CLIQUE = TESTDATA.resolve("clique.txt");

  @TempDir Path directory;

  @AfterEach
  void mend() {
    FaultyFileSystem.set((change, path) -> {});
  }

  private Path output() {
    return directory.resolve("out");
  }

  private Invocation compare(String command, Object input, Object... options) {
    return Invocation.of(
        Streams.concat(
                Stream.of("compare", command, input, output()),
                FaultyFileSystem.OPTIONS.stream(),
                Stream.of(options))
            .toArray());
  }

  private List<List<String>> rows() throws IOException {
    return Lists.transform(
        Files.readAllLines(output().resolve("part-00000")), Splitter.on('\t')::splitToList);
  }

  @Test
  void eachRowIsWhatTheRunAloneGivesOrWhyItDoesNotFit() throws IOException {
    Invocation run =
        compare("mst", CLIQUE, "--space", "100,10n", "--algorithm", "filtering,auto").succeeds();

    assertThat(rows())
        .extracting(row -> String.join(" ", row.subList(0, 4)).strip())
        .containsExactly(
            "filtering 100 does not fit",
            "auto 100 done 100",
            "filtering 10n done 300",
            "auto 10n done 300");
    assertThat(rows().get(0).get(9)).contains("--space 135 would do");
    Path alone = directory.resolve("alone");
    Invocation.of("mst", CLIQUE, alone, "--space", 300, "--algorithm", "filtering").succeeds();
    long words = runJson(alone).findValues("totalWords").stream().mapToLong(JsonNode::asLong).sum();
    assertThat(rows().get(2))
        .containsSequence("300", "" + runJson(alone).get("rounds").size(), "" + words)
        .contains("29");
    assertThat(run.out())
        .containsPattern("filtering +10n +\\d+ .* 29 +1\n")
        .contains("at best: 29.");
    assertThat(names(output().resolve("_runs")))
        .containsExactly("auto-100", "auto-10n", "filtering-10n");
    assertThat(output().resolve("_report.html"))
        .content()
        .contains("href=\"_runs/auto-10n/_report.html\"", "<svg", "135 would do");
  }

  @Thorough
  @Test
  void withoutAListAllAlgorithmsRunAndAnUnsuitableGraphIsAReason() throws IOException {
    compare("color", TESTDATA.resolve("petersen.txt")).succeeds();

    assertThat(rows()).extracting(row -> row.get(0)).isEqualTo(ColorProblem.COLOR.algorithmNames());
    assertThat(rows())
        .filteredOn(row -> !row.get(2).equals("done"))
        .singleElement()
        .satisfies(
            row -> assertThat(String.join(" ", row)).contains("tree", "does not fit", "forest"));
  }

  @Thorough
  @Test
  void whatDoesNotFitIsARowEvenIfItComesFirst() throws IOException {
    compare("color", CLIQUE, "--algorithm", "tree,auto", "--space", "64GB,1KB,128").succeeds();

    assertThat(rows())
        .extracting(row -> String.join(" ", row.subList(0, 3)))
        .containsExactly(
            "tree 64GB does not fit",
            "auto 64GB does not fit",
            "tree 1KB does not fit",
            "auto 1KB done");
  }

  @Test
  void aRunThatCannotBeWrittenHasFailed() throws IOException {
    FaultyFileSystem.set(
        (change, path) -> {
          if (change.equals("create") && path.contains("/.filtering.roundwise/")) {
            throw new IOException("no room");
          }
        });

    assertThat(compare("mst", CLIQUE, "--algorithm", "auto,filtering").status()).isEqualTo(1);

    assertThat(rows()).extracting(row -> row.get(2)).containsExactly("done", "failed");
  }

  @Test
  void resumingAFinishedComparisonPrintsItsTable() {
    String table = compare("mst", CLIQUE, "--algorithm", "auto").succeeds().out();

    assertThat(compare("mst", CLIQUE, "--algorithm", "auto", "--resume").succeeds().out())
        .isEqualTo(table);
  }

  @Test
  void theTightestBoundJudgesTheBestAnswer() {
    assertThat(compare("matching", CLIQUE, "--algorithm", "filtering,auto").succeeds().out())
        .contains("at best: 15. That is the maximum.");
  }

  @Test
  void aFailureKeepsTheOtherRowsAndExits1() throws IOException {
    FaultyFileSystem.set(
        (change, path) -> {
          if (change.equals("write") && path.matches(".*/\\.filtering\\.roundwise/round-2-.*")) {
            throw new IOException("the disk is on fire");
          }
        });

    Invocation run = compare("mst", CLIQUE, "--algorithm", "auto,filtering,chunked");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("1 of 3 runs failed");
    assertThat(run.out()).contains("the disk is on fire");
    assertThat(rows()).extracting(row -> row.get(2)).containsExactly("done", "failed", "done");
    assertThat(names(output().resolve("_runs"))).containsExactly("auto", "chunked");
    assertThat(names(directory)).containsExactly("out");
  }

  @Test
  void anInterruptedComparisonKeepsItsFinishedRuns() throws IOException {
    FaultyFileSystem.set(
        (change, path) -> {
          if (path.endsWith("comparison/part-00000")) {
            throw new IOException("killed");
          }
        });
    compare("mst", CLIQUE, "--algorithm", "auto").fails(1, "killed", "add --resume");
    JsonNode first = runJson(directory.resolve(".out.roundwise/comparison/_runs/auto"));
    mend();

    compare("mst", CLIQUE, "--algorithm", "auto", "--resume").succeeds();

    assertThat(runJson(output().resolve("_runs/auto"))).isEqualTo(first);
    assertThat(rows()).singleElement().satisfies(row -> assertThat(row).contains("done", "29"));
  }

  @Test
  void badInputOrUsageLeavesNothing() throws IOException {
    Path bad = Files.writeString(directory.resolve("bad.txt"), "1 2\n3\n");

    compare("mst", bad).fails(2, "bad.txt, line 2");
    compare("mst", CLIQUE, "--algorithm", "auto,prim").fails(2, "no algorithm 'prim'");
    compare("stats", CLIQUE).fails(2, "not a command that solves a problem");
    compare("k-means", CLIQUE).fails(2, "needs a positive -k");

    assertThat(names(directory)).containsExactly("bad.txt");
  }

  @Test
  void listGivesEveryAlgorithmOfTheRegistry() {
    String listed = Invocation.of("list").succeeds().out();

    for (Problem<?, ?> problem : Registry.problems()) {
      for (Algorithm<?, ?> algorithm : problem.algorithms()) {
        Algorithm.Description each = algorithm.about();
        assertThat(listed)
            .containsSubsequence(
                problem.command() + ":",
                each.name(),
                each.needs().regime().toString(),
                each.rounds(),
                each.guarantee(),
                each.citation(),
                each.paper());
      }
    }
    assertThat(Invocation.of("list", "mis").succeeds().out())
        .contains("luby")
        .doesNotContain("boruvka");
  }
}
