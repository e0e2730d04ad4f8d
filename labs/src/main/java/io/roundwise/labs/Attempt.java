package io.roundwise.labs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Stopwatch;
import com.google.common.collect.Streams;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of a student's class, in a process of its own.
 *
 * @param failure null if the class left a result
 */
record Attempt(@Nullable Failure failure, Path result) {
  private static final Duration PATIENCE = Duration.ofMinutes(10);
  private static final int SPACE_TOO_SMALL = 3;
  private static final Predicate<String> IS_ROUND =
      Pattern.compile(" *\\d+  .*").asMatchPredicate();

  /** The grader never resumes, so these would only mislead. */
  private static final Predicate<String> IS_ABOUT_RESUMING =
      Pattern.compile("^(The finished rounds are kept|Replacing the work)").asPredicate();

  /** The mark that a run without a result fails, and why. */
  record Failure(String mark, String reason) {}

  /** Stops a class that goes on for more than so many rounds. */
  static Attempt run(List<String> command, Path result, int mostRounds)
      throws IOException, InterruptedException {
    if (Files.exists(result)) { // Or an earlier class's result could pass for this one's.
      MoreFiles.deleteRecursively(result, RecursiveDeleteOption.ALLOW_INSECURE);
    }
    Path log = result.resolveSibling(result.getFileName() + ".log");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(log.toFile())
            .start();
    Stopwatch running = Stopwatch.createStarted();
    while (!process.waitFor(1, TimeUnit.SECONDS)) {
      if (linesOf(log).filter(IS_ROUND).count() > mostRounds) {
        return stopped(
            process,
            new Failure("rounds", "It was stopped after " + mostRounds + " rounds."),
            result);
      }
      if (running.elapsed().compareTo(PATIENCE) > 0) {
        return stopped(
            process,
            new Failure("run", "It was stopped after " + PATIENCE.toMinutes() + " minutes."),
            result);
      }
    }
    if (process.exitValue() == 0) {
      return new Attempt(
          Files.exists(result) ? null : new Failure("run", "It ended without a result."), result);
    }
    String errors =
        linesOf(log).filter(IS_ROUND.or(IS_ABOUT_RESUMING).negate()).collect(joining("\n"));
    return new Attempt(
        new Failure(process.exitValue() == SPACE_TOO_SMALL ? "load" : "run", errors), result);
  }

  /** An interrupt lets a run kill its job on a cluster. */
  private static Attempt stopped(Process process, Failure failure, Path result)
      throws InterruptedException {
    process.destroy();
    if (!process.waitFor(30, TimeUnit.SECONDS)) {
      process.destroyForcibly();
    }
    return new Attempt(failure, result);
  }

  private static Stream<String> linesOf(Path log) throws IOException {
    return new String(Files.readAllBytes(log), UTF_8).lines();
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
