package io.roundwise.internal.cli;

import static io.roundwise.internal.cli.Invocation.TESTDATA;
import static io.roundwise.internal.cli.Invocation.answer;
import static io.roundwise.internal.cli.Invocation.names;
import static io.roundwise.internal.cli.Invocation.runJson;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code hadoop jar} on real HDFS and YARN daemons. Run with {@code mvn verify -Pcluster}. */
@Tag("cluster")
class ClusterIT {
  private static final Path CLIQUE = TESTDATA.resolve("clique.txt");
  private static final Path JAR = Script.HOME.resolve("drivers/target/roundwise.jar");

  @TempDir static Path state;
  @TempDir Path directory;

  private static Script cluster(Object... args) throws IOException {
    Map<String, String> environment = Map.of("ROUNDWISE_CLUSTER_DIR", state.toString());
    return Script.start(state, environment, Script.HOME.resolve("bin/pseudo-cluster"), args);
  }

  private static String hadoop(Object... args) throws IOException {
    return cluster(Lists.asList("hadoop", args).toArray()).await().succeeds().out();
  }

  private static Script roundwise(Object... args) throws IOException {
    return cluster(Stream.concat(Stream.of("hadoop", "jar", JAR), Stream.of(args)).toArray());
  }

  @BeforeAll
  static void start() throws IOException {
    assertThat(cluster("start").await().succeeds().out())
        .containsPattern("ResourceManager +http://localhost:");
    hadoop("fs", "-put", Files.copy(CLIQUE, state.resolve("clique.txt")), "in");
  }

  @AfterAll
  static void stop() throws IOException {
    cluster("stop").await().succeeds();

    assertThat(cluster("status").await().status()).isEqualTo(1);
    assertThat(ProcessHandle.allProcesses())
        .noneMatch(p -> p.info().commandLine().orElse("").contains(state + "/"));
  }

  private Path locally(String command, Object... options) {
    Path output = directory.resolve("local");
    Invocation.of(Stream.concat(Stream.of(command, CLIQUE, output), Stream.of(options)).toArray())
        .succeeds();
    return output;
  }

  private Path dyingAttemptsJar() throws IOException {
    Path jar = directory.resolve("faults.jar");
    String name = DyingAttempts.class.getName().replace('.', '/') + ".class";
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        InputStream in = DyingAttempts.class.getResourceAsStream("/" + name)) {
      out.putNextEntry(new JarEntry(name));
      in.transferTo(out);
    }
    return jar;
  }

  /** From HDFS to a local directory, with broadcasts, two reduce tasks and a kill on the way. */
  @Test
  void aKilledMultiRoundRunResumesToTheLocalAnswer() throws IOException {
    Path output = directory.resolve("out");
    Object[] command = {
      "-D",
      "mapreduce.job.reduces=2",
      "matching",
      "in",
      "file:" + output,
      "--algorithm",
      "filtering",
      "--space",
      100,
      "--resume"
    };
    Script first = roundwise(command);
    first.awaitMessage("  1  read edges");
    awaitJob("round 2 (drop repeats)");
    first.process().destroyForcibly();
    first.await();

    Invocation resumed = roundwise(command).await().succeeds();

    assertThat(resumed.err())
        .contains("Killed application_")
        .containsPattern("1  read edges.*resumed");
    Path local = locally("matching", "--algorithm", "filtering", "--space", 100);
    assertThat(answer(output)).isEqualTo(answer(local));
    assertThat(runJson(output).findValues("maxWords"))
        .isEqualTo(runJson(local).findValues("maxWords"));
    List<String> jobs = runJson(output).findValuesAsText("job");
    assertThat(hadoop("job", "-status", jobs.get(1)))
        .contains("Number of reduces: 2", "Uber job : false");
    assertThat(hadoop("job", "-status", jobs.get(2))).contains("Uber job : true");
    assertThat(names(directory)).containsExactly("local", "out");
    assertThat(hadoop("fs", "-ls")).doesNotContain(".roundwise");
  }

  /** From a local file to HDFS. Every task's first attempt dies, in maps and in reduces. */
  @Test
  void attemptsThatDieAfterWritingLeaveNoTrace() throws IOException {
    Object[] command = {
      "-libjars",
      dyingAttemptsJar(),
      "-D",
      "fs.hdfs.impl=" + DyingAttempts.class.getName(),
      "-D",
      "mapreduce.job.ubertask.enable=false",
      "mst",
      "file:" + CLIQUE,
      "forest"
    };
    roundwise(command).await().succeeds();

    hadoop("fs", "-get", "forest", directory);
    Path output = directory.resolve("forest");
    assertThat(answer(output)).isEqualTo(answer(locally("mst")));
    assertThat(hadoop("job", "-status", runJson(output).findValuesAsText("job").get(1)))
        .contains("Failed map tasks=1", "Failed reduce tasks=1");
  }

  @Test
  void aContainersCauseReachesTheTerminal() throws IOException {
    Object[] command = {
      "-libjars",
      dyingAttemptsJar(),
      "-D",
      "fs.hdfs.impl=" + DyingAttempts.class.getName(),
      "-D",
      DyingAttempts.ALWAYS + "=true",
      "mst",
      "in",
      "failed"
    };

    roundwise(command)
        .await()
        .fails(1, "round 1 (read edges) failed:", "the test's disk is on fire");
    assertThat(hadoop("fs", "-ls")).doesNotContain("failed");
  }

  @Test
  void anInterruptKillsTheRunningJob() throws IOException {
    Script run =
        roundwise("-D", "mapreduce.job.ubertask.enable=false", "components", "in", "interrupted");
    awaitJob("roundwise components interrupted, round 1 (read edges)");
    run.process().destroy();

    assertThat(run.await().err()).contains("Interrupted");
    assertThat(hadoop("application", "-list", "-appStates", "KILLED"))
        .contains("components interrupted");
    hadoop("fs", "-rm", "-r", ".interrupted.roundwise");
  }

  @Test
  void theClustersOwnSettingsHold() throws IOException {
    roundwise("mst", "in", "huge", "--space", "1GB")
        .await()
        .fails(2, "raise mapreduce.map.memory.mb");
    roundwise("-D", "mapreduce.job.queuename=nowhere", "mst", "in", "queued")
        .await()
        .fails(1, "nowhere");
  }

  private static void awaitJob(String name) throws IOException {
    for (int tries = 0; !hadoop("application", "-list").contains(name); tries++) {
      assertThat(tries).as("tries to find " + name).isLessThan(50);
    }
  }
}
