package io.roundwise.internal.hadoop;

import com.google.common.base.Stopwatch;
import com.google.common.base.Strings;
import com.google.common.primitives.Longs;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import io.roundwise.internal.phrases.Phrases;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.JobStatus;
import org.apache.hadoop.yarn.api.records.ApplicationId;
import org.apache.hadoop.yarn.api.records.ApplicationReport;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.apache.hadoop.yarn.api.records.YarnApplicationState;
import org.apache.hadoop.yarn.client.api.YarnClient;
import org.apache.hadoop.yarn.exceptions.YarnException;

/**
 * A submitted job, followed to its end. Only the ResourceManager's verdict counts: without a
 * history server, MapReduce's client takes any job that has finished for one that succeeded.
 */
final class Application implements AutoCloseable {
  private static final long SHORTEST_PAUSE_MILLIS = 250;
  private static final long LONGEST_PAUSE_MILLIS = 3000;

  /** A pause adds about half of this fraction to the job's time. */
  private static final int ELAPSED_PER_PAUSE = 25;

  /** Each is a call that Hadoop's client has already retried. */
  private static final int MOST_FAILED_POLLS = 5;

  private static final long QUIET_MILLIS = 5000;
  private static final long QUEUED_MILLIS = 30_000;
  private static final int DIAGNOSIS_SECONDS = 20;

  private final YarnClient yarn;
  private final Job job;
  private final ApplicationId id;
  private final Consumer<String> news;
  private final Stopwatch running = Stopwatch.createStarted();

  /** Calls to a master that has died, or to a missing history server, block for minutes. */
  private final ExecutorService master =
      Executors.newSingleThreadExecutor(new ThreadFactoryBuilder().setDaemon(true).build());

  private Future<?> asking = Futures.immediateVoidFuture();
  private volatile String progress = "";
  private String told = "";
  private long toldAt;

  Application(YarnClient yarn, Job job, Consumer<String> news) {
    this.yarn = yarn;
    this.job = job;
    this.id =
        ApplicationId.newInstance(
            Long.parseLong(job.getJobID().getJtIdentifier()), job.getJobID().getId());
    this.news = news;
  }

  /** Returns why the job failed, or nothing if it succeeded. */
  Optional<Throwable> await() throws IOException, InterruptedException {
    ApplicationReport report = poll();
    news.accept(id + " " + Phrases.printable(Strings.nullToEmpty(report.getTrackingUrl())));
    while (report.getYarnApplicationState().compareTo(YarnApplicationState.RUNNING) <= 0) {
      follow(report);
      Thread.sleep(pauseMillis(elapsed()));
      report = poll();
    }
    return report.getFinalApplicationStatus() == FinalApplicationStatus.SUCCEEDED
        ? Optional.empty()
        : Optional.of(diagnose(report));
  }

  @Override
  public void close() {
    master.shutdownNow();
  }

  static long pauseMillis(long elapsedMillis) {
    return Longs.constrainToRange(
        elapsedMillis / ELAPSED_PER_PAUSE, SHORTEST_PAUSE_MILLIS, LONGEST_PAUSE_MILLIS);
  }

  private ApplicationReport poll() throws IOException, InterruptedException {
    for (int failures = 1; ; failures++) {
      // Hadoop's client retries in silence, by default for 15 minutes.
      Future<?> warning =
          CompletableFuture.runAsync(
              () -> news.accept("waiting for the ResourceManager to answer"),
              CompletableFuture.delayedExecutor(QUIET_MILLIS, TimeUnit.MILLISECONDS));
      try {
        return yarn.getApplicationReport(id);
      } catch (IOException | YarnException e) {
        if (failures == MOST_FAILED_POLLS) {
          // Without a cause, since a message shows only the innermost one.
          IOException lost =
              new IOException("lost touch with %s: %s".formatted(id, Phrases.cause(e)));
          lost.addSuppressed(e);
          throw lost;
        }
        Thread.sleep(failures * SHORTEST_PAUSE_MILLIS);
      } finally {
        warning.cancel(/* mayInterruptIfRunning= */ false);
      }
    }
  }

  private void follow(ApplicationReport report) {
    if (report.getYarnApplicationState() != YarnApplicationState.RUNNING) {
      if (elapsed() > QUEUED_MILLIS) {
        tell("waiting for a master in the queue " + Phrases.printable(report.getQueue()));
      }
      return;
    }
    if (asking.isDone()) {
      asking = master.submit(() -> progress = describe(job.getStatus()));
    }
    tell(progress);
  }

  private String describe(JobStatus status) {
    String maps = "map " + (int) (100 * status.getMapProgress()) + "%";
    return job.getNumReduceTasks() == 0
        ? maps
        : maps + ", reduce " + (int) (100 * status.getReduceProgress()) + "%";
  }

  private void tell(String status) {
    if (!status.isEmpty() && !status.equals(told) && elapsed() - toldAt >= QUIET_MILLIS) {
      news.accept(status);
      told = status;
      toldAt = elapsed();
    }
  }

  private Throwable diagnose(ApplicationReport report) throws InterruptedException {
    if (report.getFinalApplicationStatus() == FinalApplicationStatus.KILLED) {
      return new IOException(job.getJobID() + " was killed");
    }
    String verdict = Strings.nullToEmpty(report.getDiagnostics());
    Throwable overall = ContainerFailure.of(verdict, job.getJobID().toString());
    try {
      return master
          .submit(() -> ContainerFailure.ofTask(job, verdict))
          .get(DIAGNOSIS_SECONDS, TimeUnit.SECONDS)
          .orElse(overall);
    } catch (ExecutionException | TimeoutException e) {
      return overall;
    }
  }

  private long elapsed() {
    return running.elapsed().toMillis();
  }
}
