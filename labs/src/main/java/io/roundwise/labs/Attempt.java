package io.roundwise.labs;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One run of a student's class, in a process of its own. */
record Attempt(int status, String errors, Path result) {
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  static Attempt run(List<String> command, Path result) throws IOException, InterruptedException {
    // Or a class that exits early would be graded on an earlier one's result.
    Path done = result.resolve("_SUCCESS");
    Files.deleteIfExists(done);
    Path log = result.resolveSibling(result.getFileName() + ".log");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(log.toFile())
            .start();
    if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
      process.destroyForcibly();
      return new Attempt(1, "It was stopped after " + PATIENCE.toMinutes() + " minutes.", result);
    }
    if (process.exitValue() == 0 && !Files.exists(done)) {
      return new Attempt(1, "It ended without a result.", result);
    }
    return new Attempt(
        process.exitValue(), new String(Files.readAllBytes(log), UTF_8).strip(), result);
  }

  /** Returns the answer, part after part. */
  List<String> lines() throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(result)) {
      for (Path part :
          files
              .filter(file -> file.getFileName().toString().startsWith("part-"))
              .sorted()
              .toList()) {
        lines.addAll(Files.readAllLines(part));
      }
    }
    return lines;
  }

  /** Returns one measurement of each round. */
  LongSummaryStatistics measured(String field) throws IOException {
    JsonNode rounds =
        new ObjectMapper().readTree(result.resolve("_run.json").toFile()).path("rounds");
    return Streams.stream(rounds)
        .mapToLong(round -> round.path(field).asLong())
        .summaryStatistics();
  }
}
