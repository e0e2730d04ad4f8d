package io.roundwise.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.internal.testing.DuckDb;
import io.roundwise.internal.testing.Thorough;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** bin/roundwise and the shaded jar, in processes of their own. */
class LauncherIT {
  @TempDir Path directory;

  @Test
  void theShadedJarReadsEveryFormatAndWritesParquet() throws IOException {
    Invocation run =
        Script.of(
                directory,
                "roundwise",
                "mst",
                EveryFormat.below(directory),
                "out",
                "--output-format",
                "parquet")
            .await();

    assertThat(run.succeeds().out()).startsWith(EveryFormat.WEIGHT);
    assertThat(run.err().lines()).as("only progress").allMatch(line -> line.matches(" *\\d+  .*"));
    assertThat(Invocation.names(directory)).containsExactly("formats", "out");
    assertThat(DuckDb.query("select distinct weight from '%s/out/*.parquet'".formatted(directory)))
        .containsExactly("2");
  }

  @Test
  void bothJarsCarryTheirNoticesAndOnlyOneTheDowngrader() throws IOException {
    List<String> notices =
        List.of("META-INF/NOTICE.md", "META-INF/LICENSE.txt", "META-INF/licenses/BSD-3-Clause.txt");

    assertThat(entries(Cluster.USUAL_JAR))
        .containsAll(notices)
        .noneMatch(name -> name.matches(".*(jvmdg|LGPL|awssdk|amazonaws).*"));
    assertThat(entries(Cluster.JAVA11_JAR))
        .containsAll(notices)
        .contains("META-INF/licenses/LGPL-2.1.txt")
        .anyMatch(name -> name.contains("jvmdg"));
  }

  private static List<String> entries(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  @Thorough
  @Test
  void thePackageRunsElsewhereThroughALinkWithOnlyJava() throws IOException {
    Path unpacked = Files.createDirectory(directory.resolve("with spaces"));
    String archive =
        Invocation.names(Script.HOME.resolve("drivers/target")).stream()
            .filter(name -> name.endsWith(".tar.gz"))
            .findAny()
            .orElseThrow();
    Path tarball = Script.HOME.resolve("drivers/target").resolve(archive);
    Script.start(unpacked, Map.of(), Path.of("tar"), "-xzf", tarball, "--strip-components=1")
        .await()
        .succeeds();
    Path link =
        Files.createSymbolicLink(directory.resolve("rw"), Path.of("with spaces/bin/roundwise"));

    Invocation run =
        Script.start(
                directory, Map.of(), link, "matching", "with spaces/testdata/petersen.txt", "out")
            .await();

    assertThat(run.succeeds().err()).doesNotContain("Building");
    assertThat(Invocation.answer(directory.resolve("out"))).hasSizeBetween(3, 5);
    assertThat(unpacked.resolve("docs/cluster.md")).exists();
    assertThat(unpacked.resolve("labs/starters/CountDegrees.java")).exists();
    assertThat(unpacked.resolve("bin/pseudo-cluster")).isExecutable();
  }

  @Tag("manual")
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aKilledProcessIsResumedAtOnce(boolean forcibly) throws IOException {
    Object[] command = {
      "mst", Invocation.TESTDATA.resolve("clique.txt"), "out", "--space", 135, "--resume"
    };
    Script first = Script.of(directory, "roundwise", command);
    first.awaitMessage("  2  keep forests");
    if (forcibly) {
      first.process().destroyForcibly();
    } else {
      first.process().destroy();
    }
    Invocation killed = first.await();

    assertThat(killed.status()).isGreaterThan(128);
    assertThat(killed.err().contains("add --resume")).isNotEqualTo(forcibly);
    assertThat(Script.of(directory, "roundwise", command).await().succeeds().err())
        .containsPattern("2  keep forests.*resumed");
    assertThat(Invocation.runJson(directory.resolve("out")).get("value").asInt()).isEqualTo(29);
    assertThat(Invocation.names(directory)).containsExactly("out");
  }

  @Test
  void completionKnowsCommandsOptionsAndEachProblemsAlgorithms() throws IOException {
    String script =
        """
    source <("$0" completion)
    offer() { COMP_WORDS=(roundwise "$@"); COMP_CWORD=$#; COMP_LINE="roundwise $*"; _complete_roundwise; echo "${COMPREPLY[*]}"; }
    offer comp; offer mst --ov; offer mst --algorithm ''; offer mis --algorithm de; offer list k-; offer compare min; offer generate gr
    """;
    Invocation run =
        Script.start(
                directory,
                Map.of(),
                Path.of("bash"),
                "-c",
                script,
                Script.HOME.resolve("bin/roundwise"))
            .await();

    assertThat(run.succeeds().out().lines())
        .containsExactly(
            "components compare completion",
            "--overwrite",
            "auto filtering chunked boruvka elimination",
            "degree-reduction deterministic",
            "k-means k-center k-core",
            "min-cut",
            "grid");
  }

  @Test
  void theVersionIsTheJars() throws IOException {
    assertThat(Script.of(directory, "roundwise", "--version").await().succeeds().out())
        .matches("roundwise \\d+\\.\\d+\\.\\d+\\S*\n");
  }

  /** All ids are distinct and far apart, which is the most memory that a word can take. */
  @Tag("manual")
  @ParameterizedTest
  @CsvSource({"matching, 2", "mis, 2", "mst, 3", "components, 4"})
  void theLargestSpaceThatIsAdmittedFitsTheHeap(String command, int wordsPerEdge)
      throws IOException {
    Map<String, String> smallHeap = Map.of("JAVA_OPTS", "-Xmx200m");
    Path launcher = Script.HOME.resolve("bin/roundwise");
    Path input = Files.createFile(directory.resolve("graph.txt"));
    Invocation refusal =
        Script.start(directory, smallHeap, launcher, command, input, "out", "--space", "1GB")
            .await();
    refusal.fails(2, "JAVA_OPTS=-Xmx");
    long space = Long.parseLong(refusal.err().replaceAll("(?s).*lower --space to (\\d+).*", "$1"));
    Random random = new Random(1);
    long edges = space / wordsPerEdge * 9 / 10;
    Files.write(
        input,
        Stream.generate(() -> random.nextLong() + " " + random.nextLong()).limit(edges).toList());

    Script.start(directory, smallHeap, launcher, command, input, "out", "--space", space)
        .await()
        .succeeds();
    assertThat(Invocation.runJson(directory.resolve("out")).get("value").asLong()).isEqualTo(edges);
  }
}
