package io.roundwise.internal.hadoop;

import com.google.common.collect.Lists;
import io.roundwise.internal.phrases.Phrases;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.TaskCompletionEvent;

/** Why a job on YARN failed, in the words of the container that it failed in. */
final class ContainerFailure {
  private static final Pattern CAUSE =
      Pattern.compile("(?:Caused by: |.*" + JavaRelease.MARK + ")(.*)");

  private static final Pattern BLAMED = Pattern.compile("Task failed (task_\\w+)");

  private ContainerFailure() {}

  /**
   * Returns the last failure of the task that the verdict blames first, if the job's master or a
   * history server still knows it. Other tasks were tried again, or failed because this one had.
   */
  static Optional<Throwable> ofTask(Job job, String verdict)
      throws IOException, InterruptedException {
    Matcher blamed = BLAMED.matcher(verdict);
    if (!blamed.find()) {
      return Optional.empty();
    }
    String task = blamed.group(1);
    Optional<Throwable> last = Optional.empty();
    TaskCompletionEvent[] events = job.getTaskCompletionEvents(0, 100);
    for (int seen = 0; events.length > 0; events = job.getTaskCompletionEvents(seen, 100)) {
      seen += events.length;
      for (TaskCompletionEvent event : events) {
        TaskCompletionEvent.Status end = event.getStatus();
        boolean failed =
            end == TaskCompletionEvent.Status.FAILED || end == TaskCompletionEvent.Status.TIPFAILED;
        if (failed && event.getTaskAttemptId().getTaskID().toString().equals(task)) {
          String told = String.join("\n", job.getTaskDiagnostics(event.getTaskAttemptId()));
          if (!told.isBlank()) {
            last = Optional.of(of(told, event.getTaskAttemptId().toString()));
          }
        }
      }
    }
    return last;
  }

  /** Returns a fault whose message is one line. The whole diagnosis is suppressed inside it. */
  static Throwable of(String diagnosis, String where) {
    IOException fault =
        new IOException(Phrases.printable(rootCause(diagnosis)) + " (" + where + ")");
    fault.addSuppressed(new IOException(diagnosis));
    return fault;
  }

  private static String rootCause(String diagnosis) {
    List<String> lines = diagnosis.strip().lines().toList();
    return Lists.reverse(lines).stream()
        .map(CAUSE::matcher)
        .filter(Matcher::matches)
        .map(line -> line.group(1))
        .findFirst()
        .orElse(lines.isEmpty() ? "YARN gave no reason" : lines.get(0));
  }
}
