package io.roundwise.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Lists;
import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Starts and times processes, and keeps their files in target/bench. */
final class Workbench {
  private final Path home;
  private final Path directory;

  Workbench(Path home) throws IOException {
    this.home = home;
    this.directory = Files.createDirectories(home.resolve("target/bench"));
  }

  Path file(String name) {
    return directory.resolve(name);
  }

  /** Roundwise has refused an S. */
  static final class TooLittleSpace extends IOException {
    private static final long serialVersionUID = 1;
    private static final int EXIT_STATUS = 3;

    TooLittleSpace(String message) {
      super(message);
    }
  }

  /** A process that has ended well, and the directory of its result if it has one. */
  record Run(double seconds, String out, Path result) {
    List<Path> parts() throws IOException {
      try (Stream<Path> files = Files.list(result)) {
        return files
            .filter(file -> file.getFileName().toString().startsWith("part-"))
            .sorted()
            .toList();
      }
    }

    void expectLines(Path expected) throws IOException {
      List<String> actual = new ArrayList<>();
      for (Path part : parts()) {
        actual.addAll(Files.readAllLines(part));
      }
      List<String> wanted = new ArrayList<>(Files.readAllLines(expected));
      Collections.sort(actual);
      Collections.sort(wanted);
      if (!actual.equals(wanted)) {
        throw new IllegalStateException("the answer in " + result + " differs from " + expected);
      }
    }

    JsonNode record() throws IOException {
      return new ObjectMapper().readTree(result.resolve("_run.json").toFile());
    }

    List<JsonNode> rounds() throws IOException {
      return Lists.newArrayList(record().get("rounds"));
    }

    List<Double> secondsOfRoundsWithMachines() throws IOException {
      return rounds().stream()
          .filter(round -> round.get("machines").asLong() > 0)
          .map(round -> round.get("millis").asDouble() / 1000)
          .toList();
    }
  }

  Run roundwise(String javaOptions, String command, Object input, Object... options)
      throws IOException, InterruptedException {
    List<Object> words =
        List.of(home.resolve("bin/roundwise"), command, input, file("out"), "--overwrite");
    return start(javaOptions, words, options);
  }

  /** Runs a source file of bench/programs. */
  Run program(String file, Path input) throws IOException, InterruptedException {
    Path source = home.resolve("bench/programs").resolve(file);
    return start(
        "",
        List.of(home.resolve("bin/roundwise"), "run", source, input, file("out"), "--overwrite"));
  }

  Run cluster(Object... args) throws IOException, InterruptedException {
    return start("", List.of(home.resolve("bin/pseudo-cluster")), args);
  }

  Run hadoopJar(String jar, Object... args) throws IOException, InterruptedException {
    return start(
        "", List.of(home.resolve("bin/pseudo-cluster"), "hadoop", "jar", home.resolve(jar)), args);
  }

  /** Runs a class of this module in a JVM of its own, with nothing else on the class path. */
  Run java(Class<?> main, Object... args) throws IOException, InterruptedException {
    List<Object> command = new ArrayList<>(List.of(javaCommand(), "-XX:+UseSerialGC"));
    command.addAll(hugePages());
    command.addAll(List.of("-cp", home.resolve("bench/target/bench.jar"), main.getName()));
    return start("", command, args);
  }

  /**
   * Runs a class of bench/rivals, which it builds first. The class writes its answer to the result.
   */
  Run rival(String name, Path input, String method) throws IOException, InterruptedException {
    Path rivals = home.resolve("bench/rivals");
    start("", List.of("mvn", "-B", "-q", "-f", rivals, "package"));
    List<Object> command =
        new ArrayList<>(List.of(javaCommand(), "-XX:+UseParallelGC", "-XX:MaxRAMPercentage=50"));
    command.addAll(hugePages());
    Stream.of(
            "java.lang",
            "java.lang.invoke",
            "java.nio",
            "java.net",
            "java.util",
            "java.util.concurrent",
            "sun.nio.ch",
            "sun.util.calendar")
        .forEach(opened -> command.add("--add-opens=java.base/" + opened + "=ALL-UNNAMED"));
    command.addAll(
        List.of(
            "-cp",
            rivals + "/target/rivals.jar:" + rivals + "/target/lib/*",
            "io.roundwise.rivals.Rivals"));
    return start("", command, name, input, file("out"), method);
  }

  /** Whoever is timed beside bin/roundwise gets the huge pages that it asks for. */
  private static List<String> hugePages() {
    return Files.exists(Path.of("/sys/kernel/mm/transparent_hugepage"))
        ? List.of("-XX:+UseTransparentHugePages", "-Xlog:disable", "-XX:-PrintWarnings")
        : List.of();
  }

  Run javaWithHadoop(Class<?> main, Object... args) throws IOException, InterruptedException {
    String classPath = System.getProperty("java.class.path");
    return start("", List.of(javaCommand(), "-cp", classPath, main.getName()), args);
  }

  private static Path javaCommand() {
    return Path.of(System.getProperty("java.home"), "bin", "java");
  }

  private Run start(String javaOptions, List<Object> command, Object... args)
      throws IOException, InterruptedException {
    List<String> words =
        Stream.concat(command.stream(), Stream.of(args)).map(Object::toString).toList();
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .redirectOutput(file("stdout").toFile())
            .redirectError(file("stderr").toFile());
    builder.environment().put("JAVA_OPTS", javaOptions);
    builder
        .environment()
        .put("ROUNDWISE_CLUSTER_DIR", "/tmp/roundwise-bench-cluster-" + new UnixSystem().getUid());
    long started = System.nanoTime();
    int status = builder.start().waitFor();
    double seconds = (double) (System.nanoTime() - started) / 1e9;
    if (status == TooLittleSpace.EXIT_STATUS) {
      throw new TooLittleSpace(Files.readString(file("stderr")));
    }
    if (status != 0) {
      throw new IOException(words + " failed:\n" + Files.readString(file("stderr")));
    }
    return new Run(seconds, Files.readString(file("stdout")), file("out"));
  }
}
