package io.roundwise.internal.cli;

import static io.roundwise.internal.cli.Invocation.TESTDATA;
import static io.roundwise.internal.cli.Invocation.answer;
import static io.roundwise.internal.cli.Invocation.names;
import static io.roundwise.internal.cli.Invocation.runJson;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Strings;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
  @TempDir Path directory;

  /** The loop is on line 4, the Mapper on line 8, and the machine on line 9. */
  private static String source(String loop, String mapper, String machine) {
    return """
        import io.roundwise.*; import io.roundwise.graph.*; import io.roundwise.mpc.*; // Größe
        public class Mine implements Program {
          public Answer<?> run(Mpc mpc, Input input) { Dataset<Edge> edges = input.graph().edges();
            %s
            return Answer.of(mpc.run(new Echo(edges)), 2); }
          record Echo(Dataset<Edge> edges) implements Round<Dataset<Edge>> { public Dataset<Edge> plan(Plan plan) {
            Inbox<Edge> in = plan.inbox(Edge.TYPE); Output<Edge> out = plan.output("out", Edge.TYPE);
            plan.map(edges, e -> { %s });
            plan.compute(100, m -> { %s });
            return out; } } }
        """
        .formatted(loop, mapper, machine);
  }

  private static String echo() {
    return source("", "in.send(e.u(), e);", "out.addAll(in.received());");
  }

  private Invocation run(String source, Object... options) throws IOException {
    return run(source.getBytes(UTF_8), options);
  }

  private Invocation run(byte[] source, Object... options) throws IOException {
    Path file = Files.write(directory.resolve("Mine (1).java"), source);
    return Invocation.of(
        Stream.concat(
                Stream.of("run", file, TESTDATA.resolve("clique.txt"), output(), "--space", 100),
                Stream.of(options))
            .toArray());
  }

  private Path output() {
    return directory.resolve("out");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "windows-1252, false"
  })
  void aSourceFileRunsHoweverItWasSaved(String encoding, boolean marked) throws IOException {
    String saved = (marked ? "\uFEFF" : "") + echo().replace("\n", "\r\n");

    assertThat(run(saved.getBytes(Charset.forName(encoding))).succeeds().out())
        .contains("Lines: 435", "Ran Mine in 3 rounds");

    assertThat(answer(output())).hasSize(435).doesNotHaveDuplicates();
    assertThat(names(output())).contains("_report.html", "_SUCCESS");
    assertThat(runJson(output()).get("command").asText()).isEqualTo("run");
  }

  @Test
  void aClassRunsFromItsJar() throws IOException {
    Path jar = directory.resolve("mine.jar");
    SourceCompiler.compile(Files.writeString(directory.resolve("Mine.java"), echo()), jar);

    Invocation.of("run", "Mine", TESTDATA.resolve("petersen.txt"), output())
        .fails(2, "there is no class 'Mine'", "--jar");
    Invocation.of("run", "Mine", TESTDATA.resolve("petersen.txt"), output(), "--jar", jar)
        .succeeds();

    assertThat(answer(output())).hasSize(15);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "| in.send(0, e); || round 2 (echo): machine 0 was sent 870 words, but S = 100 | one machine was sent everything",
        "| in.send(e.u() % 3, e); || round 2 (echo): machine 0 was sent | Use more machines",
        "| in.send(e.u() < 9 ? 7 : 10 + e.v(), e); || round 2 (echo): machine 7 was sent | the load is skewed",
        "| in.send(e.u(), e); | for (int i = 0; i < 60; i++) out.add(new Edge(1, 2)); | sent 120 words | what one machine writes",
        "mpc.collect(edges); ||| the driver would hold 870 words | all that the driver collects"
      })
  void aFullMachineIsNamedWithAHint(
      String loop, String mapper, String machine, String fact, String hint) throws IOException {
    run(source(
            Strings.nullToEmpty(loop), Strings.nullToEmpty(mapper), Strings.nullToEmpty(machine)))
        .fails(3, fact, "Hint: ", hint);

    assertThat(output()).doesNotExist();
  }

  @Test
  void aFaultNamesTheLineOfTheProgram() throws IOException {
    run(source("", "in.post(e);", "")).fails(2, "Mine (1).java, line 8: cannot find symbol");
    run(source("edges.union(null);", "", "")).fails(1, "(Mine (1).java, line 4)");
    run(source("", "in.send(e.u(), e);", "in.received().get(99);"))
        .fails(1, "round 2 (echo) failed: IndexOutOfBounds", "line 9)");
    run(source("", "in.send(100, e);", "")).fails(1, "machine 100", "line 8)");
    run(source(
            "mpc.run(new Round<Integer>() { int[] data = {1}; public Integer plan(Plan p) { return 0; } });",
            "", ""))
        .fails(1, "broadcast anything larger", "line 4)");
    run(source(
            "try (Scope s = mpc.scope()) { edges = mpc.run(new Echo(edges)); }",
            "in.send(e.u(), e);",
            "out.addAll(in.received());"))
        .fails(1, "the dataset 'out' was released");
    run("class Empty {}").fails(2, "no class implements io.roundwise.Program");
    Invocation.of("run", "Gone.java", "in", output()).fails(2, "Gone.java: no such file");
  }

  @Test
  void anEditedProgramDoesNotResumeTheOldOnesRounds() throws IOException {
    String failing = source("", "throw new IllegalStateException();", "");
    run(failing).fails(1, "add --resume");

    assertThat(run(failing, "--resume").err()).containsPattern("1  read edges.*resumed");
    run(echo(), "--resume").fails(2, "cannot resume: the program was");
  }
}
