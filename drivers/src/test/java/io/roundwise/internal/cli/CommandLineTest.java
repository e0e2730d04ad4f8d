package io.roundwise.internal.cli;

import static io.roundwise.internal.cli.Invocation.TESTDATA;
import static io.roundwise.internal.cli.Invocation.answer;
import static io.roundwise.internal.cli.Invocation.names;
import static io.roundwise.internal.cli.Invocation.runJson;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Splitter;
import io.roundwise.internal.registry.Registry;
import io.roundwise.internal.testing.Thorough;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  private static final Path CLIQUE = TESTDATA.resolve("clique.txt");
  private static final Path ISLANDS = TESTDATA.resolve("islands.txt");

  @TempDir Path directory;
  private Path output;

  @BeforeEach
  void nameTheOutput() {
    output = directory.resolve("out");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(directory.resolve(name).getParent());
    return Files.writeString(directory.resolve(name), text);
  }

  @Test
  void aRunLeavesOnlyItsResult() throws IOException {
    Invocation run = Invocation.of("components", ISLANDS, output, "--seed", 5).succeeds();

    assertThat(names(directory)).containsExactly("out");
    assertThat(names(output))
        .contains("_SUCCESS", "_run.json")
        .allMatch(n -> n.matches("_.*|part-.*"));
    assertThat(answer(output))
        .containsExactly(
            "1\t1", "10\t10", "11\t10", "12\t10", "13\t10", "2\t1", "20\t20", "21\t20", "3\t1",
            "30\t30");
    assertThat(run.out())
        .contains("Components: 4", "Dropped 1 self-loop", "Chose filtering, because");
    JsonNode json = runJson(output);
    assertThat(json.get("formatVersion").asInt()).isEqualTo(1);
    assertThat(json.get("algorithm").asText()).isEqualTo("filtering");
    assertThat(json.get("seed").asInt()).isEqualTo(5);
    assertThat(json.get("value").asInt()).isEqualTo(4);
    assertThat(json.findValuesAsText("job"))
        .doesNotHaveDuplicates()
        .allMatch(id -> id.startsWith("job_"));
    assertThat(run.err().lines()).hasSize(json.get("rounds").size());
  }

  @Test
  void progressShowsLoadsAndWhatIsLeft() {
    Invocation run =
        Invocation.of("mst", CLIQUE, output, "--algorithm", "filtering", "--space", 300).succeeds();

    assertThat(run.err())
        .containsPattern(
            "2  keep forests +5 machines +peak 300 of 300 words \\(100%\\) .* s  edges left \\d+");
    assertThat(run.out()).startsWith("Weight of the minimum spanning forest: 29\n");
    assertThat(Invocation.of("mst", CLIQUE, output, "--quiet", "--overwrite").succeeds().err())
        .isEmpty();
  }

  @Test
  void theHelpListsEachCommandUnderItsPurpose() {
    assertThat(Invocation.of("--help").succeeds().out())
        .containsPattern(
            "\nPair things up:\n  matching +Finds a large matching.\n  weighted-matching ")
        .containsSubsequence("Put numbers in order:", "top-k", "Tools:", "preview", "Examples:");
  }

  @Thorough
  @Test
  void everyExampleInTheHelpWorks() {
    List<String> examples =
        Invocation.of("--help")
            .succeeds()
            .out()
            .lines()
            .filter(l -> l.startsWith("  roundwise "))
            .toList();

    assertThat(examples).hasSizeGreaterThanOrEqualTo(Registry.problems().size());
    for (String example : examples) {
      List<String> words = Splitter.on(' ').omitEmptyStrings().splitToList(example);
      assertThat(Invocation.of(words.get(1), "--help").succeeds().out()).contains(example);
      Stream<Object> args =
          words.stream()
              .skip(1)
              .map(
                  w ->
                      w.equals("out")
                          ? directory.resolve(words.get(1))
                          : w.replaceFirst("^(testdata|labs)/", "../$0"));
      Invocation.of(args.toArray()).succeeds();
    }
  }

  @Test
  void readsDirectoriesAndGlobs() throws IOException {
    write("in/a.txt", "1 2\n");
    write("in/day=2/b.txt", "2 3");
    write("in/_SUCCESS", "not a graph");
    write("in/.a.txt.crc", "not a checksum");
    write("in/c.txt", "8 9\n");

    Invocation.of("mst", directory.resolve("in"), output).succeeds();
    assertThat(answer(output)).containsExactly("1\t2\t1", "2\t3\t1", "8\t9\t1");
    Invocation.of("mst", directory + "/in/*.txt", output, "--overwrite").succeeds();
    assertThat(answer(output)).containsExactly("1\t2\t1", "8\t9\t1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b", "12:30", "x[1]", "100%25", "a,b", "${user.name}", "q?#"})
  void anyFileNameIsJustAName(String name) throws IOException {
    Path input = write(name + "/" + name + ".txt", "1 2\n");
    Path result = directory.resolve(name).resolve(name);

    Invocation.of("matching", input, result).succeeds();
    assertThat(answer(result)).containsExactly("1\t2");
  }

  @Test
  void aResultIsAValidInputAndAValidAnswer() throws IOException {
    Path input =
        write(
            "g.csv", "from,to,weight\n\"a\tb\",\"#c\nd\",0.5\n\"#c\nd\",e\\f,2\nsource,target,1\n");
    Path again = directory.resolve("again");

    assertThat(Invocation.of("mst", input, output, "--verify").succeeds().out())
        .contains("Proved", "for a header");
    assertThat(answer(output))
        .containsExactly("#c\\nd\ta\\tb\t0.5", "#c\\nd\te\\\\f\t2", "source\ttarget\t1");
    Invocation.of("mst", output, again).succeeds();
    assertThat(answer(again)).isEqualTo(answer(output));
    assertThat(Invocation.of("verify", "mst", input, output).succeeds().out()).contains("Proved");
    Invocation.of("verify", "matching", input, output)
        .fails(1, "the vertex '#c\\nd' is matched twice");
  }

  @Test
  void isolatedVerticesComeFromAVertexFile() throws IOException {
    write("g.v", "1\n2\n3\n");
    Invocation.of("components", write("g.e", "1 2\n"), output).succeeds();
    assertThat(answer(output)).containsExactly("1\t1", "2\t1", "3\t3");

    Invocation.of(
            "components",
            write("g.txt", "1 2\n"),
            output,
            "--overwrite",
            "--vertices",
            write("v.txt", "Doe, Jo\n"))
        .succeeds();
    assertThat(answer(output)).containsExactly("1\t1", "2\t1", "Doe, Jo\tDoe, Jo");
  }

  @Test
  void aMatchingDoesNotStoreTheVerticesThatAHeaderDeclares() throws IOException {
    Invocation.of("matching", write("g.col", "p edge 5000000 1\ne 1 5000000\n"), output).succeeds();

    assertThat(answer(output)).containsExactly("1\t5000000");
    assertThat(runJson(output).findValue("lone vertices").asLong()).isZero();
  }

  @Test
  void statsAreExact() {
    String out =
        Invocation.of("stats", ISLANDS, "--space", 100).succeeds().out().replaceAll(" +", " ");

    assertThat(out)
        .contains(
            "Vertices 10\nEdges 7\nRepeated edges 1\nSelf-loops 1\nWeights all 1\n",
            "Largest degree 2")
        .containsPattern("\n0 1 #+\n1 4 #+\n2 to 3 5 #+\n")
        .contains("one machine 20, or 24 with weights");
  }

  @Test
  void anEmptyGraphHasAnEmptyAnswer() throws IOException {
    Invocation.of("matching", write("empty.txt", ""), output).succeeds();

    assertThat(answer(output)).isEmpty();
    assertThat(names(output)).anyMatch(name -> name.startsWith("part-"));
  }

  @Test
  void aTotalBeyondTheDoublesIsStillANumber() throws IOException {
    Invocation run = Invocation.of("mst", write("g.txt", "1 2 1e308\n2 3 1e308\n"), output);

    assertThat(run.succeeds().out()).contains(": 2E+308");
  }

  @Test
  void badInputNamesTheLineAndLeavesNothing() throws IOException {
    Path input = write("bad.txt", "1 2\n".repeat(500) + "3\n" + "1 2\n".repeat(500));

    Invocation.of("matching", input, output, "-Dmapreduce.input.fileinputformat.split.maxsize=700")
        .fails(2, "bad.txt, line 501: an edge needs two vertices");
    Invocation.of("matching", directory.resolve("gone.txt"), output)
        .fails(2, "gone.txt: no such file");
    Invocation.of("matching", directory + "/*.csv", output).fails(2, "no file matches");
    Invocation.of("matching", "nofs://host/x", output).fails(2, "nofs");
    assertThat(names(directory)).containsExactly("bad.txt");
  }

  @Test
  void tooSmallASpaceExits3() throws IOException {
    Invocation.of("mst", CLIQUE, output, "--algorithm", "filtering", "--space", 100)
        .fails(3, "--space 135 would do, and --algorithm auto fits");
    Invocation.of("mst", CLIQUE, output, "--space", 2).fails(3, "cannot hold one edge");
    assertThat(names(directory)).isEmpty();
  }

  @Test
  void badUsageExits2() {
    Invocation.of().fails(2, "Usage:");
    Invocation.of("matchin", CLIQUE, output).fails(2, "Did you mean", "matching");
    Invocation.of("mst", CLIQUE, output, "--format", "xls").fails(2, "metis");
    Invocation.of("generate", "rmat", output, "-n", 1000).fails(2, "power of two");
    Invocation.of("mst", CLIQUE).fails(2, "OUTPUT");
    Invocation.of("mst", CLIQUE, output, "--space", "lots").fails(2, "50000, 8n");
    Invocation.of("mst", CLIQUE, output, "--algorithm", "prim").fails(2, "auto, filtering");
    for (String epsilon : List.of("0", "1", "-0.1", "NaN")) {
      Invocation.of("matching", CLIQUE, output, "--epsilon", epsilon)
          .fails(2, "at least 0.000001 and below 1");
    }
    Invocation.of("matching", CLIQUE, output, "--constant", "step=0.1").fails(2, "it has none");
    Invocation.of("matching", CLIQUE, output, "--algorithm", "dual-ascent", "--constant", "step=7")
        .fails(2, "from 0.001 to 0.2");
  }

  @Test
  void aRunReportsTheBoundThatItProved() throws IOException {
    Invocation run = Invocation.of("vertex-cover", CLIQUE, output).succeeds();

    assertThat(run.out())
        .contains("cover: 29", "at most 1.934 times the minimum, which is at least 15.");
    assertThat(runJson(output).get("bound").asLong()).isEqualTo(15);
    assertThat(runJson(output).get("ratio").asText()).isEqualTo("1.933334");
    Invocation.of("verify", "vertex-cover", CLIQUE, output).succeeds();
  }

  @Test
  void verifyAcceptsAMatchingThatIsNotMaximalOnlyIfAsked() throws IOException {
    Path answer = write("answer.txt", "1 2\n");

    Invocation.of("verify", "matching", CLIQUE, answer).fails(1, "not maximal");
    Invocation.of("verify", "matching", CLIQUE, answer, "--not-maximal").succeeds();
  }

  @Test
  void anOldOutputStaysUntilTheNewOneIsWhole() throws IOException {
    Path old = write("out/part-old", "old\n");

    Invocation.of("mst", CLIQUE, output).fails(2, "exists", "--overwrite");
    Invocation.of("mst", write("bad.txt", "1 2\n3"), output, "--overwrite").fails(2, "line 2");
    assertThat(old).hasContent("old");
    Invocation.of("mst", CLIQUE, output, "--overwrite").succeeds();
    assertThat(old).doesNotExist();
    assertThat(answer(output)).hasSize(29);
  }

  @Test
  void anOutputThatHoldsTheInputIsAlwaysRefused() throws IOException {
    Path input = write("data/graph.txt", "1 2\n");
    Path link = Files.createSymbolicLink(directory.resolve("link"), input.getParent());

    for (Path holder : List.of(input, input.getParent(), link, link.resolve("../data/."))) {
      Invocation.of("mst", input, holder, "--overwrite").fails(2, "is or holds the input");
    }
    Invocation.of("mst", link + "/*", input.getParent(), "--overwrite")
        .fails(2, "is or holds the input");
    assertThat(input).hasContent("1 2");
  }
}
