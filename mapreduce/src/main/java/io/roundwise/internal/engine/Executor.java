package io.roundwise.internal.engine;

import static io.roundwise.internal.phrases.Phrases.grouped;

import io.roundwise.internal.engine.storage.Storage;
import io.roundwise.internal.engine.task.IoPlan;
import io.roundwise.internal.engine.task.PlannedOutput;
import io.roundwise.internal.output.parts.ResultForm;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.LedgerEntry;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.RunException;
import io.roundwise.mpc.Space;
import io.roundwise.mpc.SpaceException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.ToLongFunction;

/**
 * Makes a job of each round and keeps their ledger. It gets a job's outcome from the journal if it
 * is there, and otherwise by running the job.
 */
public final class Executor {
  private final Storage storage;
  private final JobRunner runner;
  private final Journal journal;
  private final RunListener listener;
  private final String runId;
  private final JobPlanner planner = new JobPlanner();
  private final List<LedgerEntry> ledger = new ArrayList<>();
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

  List<LedgerEntry> ledger() {
    return ledger;
  }

  String nextDirectory() {
    return "round-" + (ledger.size() + 1) + runId;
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
  Outcome execute(
      Round<?> round, IoPlan plan, Space space, ResultForm form, ToLongFunction<Outcome> settle) {
    RoundJob job = planner.plan(ledger.size() + 1, round, plan, space, form, runner.sizes());
    long broadcast = job.spec().broadcastWords();
    if (broadcast > space.words(0)) {
      throw new SpaceException(
          "%s: the broadcast to every machine is %s words, but S = %s"
              .formatted(job.title(), grouped(broadcast), grouped(space.words(0))));
    }
    // Text has no checksums to vouch for it later, so a resumed run writes it again.
    boolean journalled =
        plan.copiedAsText().isPresent() || plan.outputs().stream().noneMatch(PlannedOutput::isText);
    try {
      Optional<Outcome> earlier = journalled ? journal.replay(job) : Optional.empty();
      replayed = earlier.isPresent();
      Outcome outcome = replayed ? earlier.get() : run(job);
      if (journalled && !replayed) {
        journal.record(job, outcome);
      }
      ledger.add(outcome.entry());
      planner.learn(job, outcome);
      listener.roundEnded(job.number(), outcome.entry(), settle.applyAsLong(outcome), replayed);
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
