package io.roundwise.internal.engine;

import io.roundwise.internal.engine.storage.Storage;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.RunException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.ToLongFunction;

/** Gets each job's outcome, from the journal if it is there and otherwise by running the job. */
public final class Executor {
  private final Storage storage;
  private final JobRunner runner;
  private final Journal journal;
  private final RunListener listener;
  private final String runId;
  private final List<String> releasedFiles = new ArrayList<>();
  private boolean replayed;

  /** The run's id keeps its directories apart from those that a dead run's tasks may use. */
  public Executor(
      Storage storage, JobRunner runner, Journal journal, RunListener listener, String runId) {
    this.storage = storage;
    this.runner = runner;
    this.journal = journal;
    this.listener = listener;
    this.runId = runId;
  }

  Storage storage() {
    return storage;
  }

  JobRunner runner() {
    return runner;
  }

  String directory(int number) {
    return "round-" + number + runId;
  }

  /**
   * Has files deleted when the next job starts. Scopes also close when a job fails, and what they
   * release then is just what a resumed run needs.
   */
  void release(List<String> files) {
    releasedFiles.addAll(files);
  }

  /**
   * Returns the outcome, after telling the listener. {@code settle} learns it first, and gives S.
   */
  Outcome execute(RoundJob job, boolean journalled, ToLongFunction<Outcome> settle) {
    try {
      Optional<Outcome> earlier = journalled ? journal.replay(job) : Optional.empty();
      replayed = earlier.isPresent();
      Outcome outcome = replayed ? earlier.get() : run(job);
      if (earlier.isEmpty() && journalled) {
        journal.record(job, outcome);
      }
      long space = settle.applyAsLong(outcome);
      listener.roundEnded(job.number(), outcome.entry(), space, earlier.isPresent());
      return outcome;
    } catch (IOException e) {
      throw new RunException(job.title() + " failed: " + Phrases.cause(e), e);
    }
  }

  /** Tells whether the last outcome came from the journal. */
  boolean hasReplayed() {
    return replayed;
  }

  private Outcome run(RoundJob job) throws IOException {
    for (String file : releasedFiles) {
      storage.delete(file);
    }
    releasedFiles.clear();
    long started = System.nanoTime();
    String jobId = runner.run(job);
    ReportMerger reports = new ReportMerger(job, storage);
    Outcome outcome =
        reports.outcome(jobId, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started));
    if (!outcome.isWhole()) {
      storage.delete(job.spec().directory());
    }
    return outcome;
  }
}
