package io.roundwise.internal.hadoop;

import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.Executor;
import io.roundwise.internal.engine.JobRunner;
import io.roundwise.internal.engine.Journal;
import io.roundwise.internal.engine.Request;
import io.roundwise.internal.engine.RunListener;
import io.roundwise.internal.engine.StaleJournalException;
import io.roundwise.internal.engine.storage.DamagedWorkException;
import io.roundwise.internal.engine.storage.Storage;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.Space;
import java.io.IOException;
import java.util.Optional;

/** Decides whether a run goes on from its work directory or starts afresh, and runs its loop. */
final class Resumption {
  private final HadoopRun.Settings settings;
  private final Workspace workspace;
  private final Storage storage;
  private final RunListener listener;
  private final String runId;
  private boolean resuming;

  /** A resumed run takes this from the first. */
  private long defaultSpace;

  Resumption(
      HadoopRun.Settings settings,
      Workspace workspace,
      Storage storage,
      RunListener listener,
      String runId) {
    this.settings = settings;
    this.workspace = workspace;
    this.storage = storage;
    this.listener = listener;
    this.runId = runId;
  }

  boolean isResuming() {
    return resuming;
  }

  void prepare(HadoopJobRunner runner, boolean askedToResume) throws IOException {
    Optional<Request.Saved> saved = askedToResume ? Request.load(storage) : Optional.empty();
    Optional<String> difference = saved.flatMap(first -> first.differenceFrom(settings.request()));
    if (difference.isPresent()) {
      throw new InputException(
          "cannot resume: %s. Leave out --resume to start again".formatted(difference.get()));
    }
    boolean leftovers = workspace.hasLeftovers();
    if (leftovers) {
      runner
          .killLeftoverJobs()
          .forEach(job -> listener.notice("Killed " + job + ", left by a dead run."));
    }
    resuming = saved.isPresent();
    defaultSpace = saved.map(Request.Saved::defaultSpace).orElse(runner.sizes().maxSpace());
    if (resuming) {
      return;
    }
    if (leftovers) {
      listener.notice(
          "Replacing the work that an unfinished run left in %s."
              .formatted(Paths.show(workspace.work())));
    } else if (askedToResume) {
      listener.notice("There is nothing to resume, so the run starts at its first round.");
    }
    startAfresh();
  }

  <R> R replayOrRun(JobRunner runner, HadoopRun.Program<R> program) throws IOException {
    if (resuming) {
      try {
        return run(runner, Journal.resumed(storage), program);
      } catch (StaleJournalException | DamagedWorkException e) {
        listener.notice("Starting again from the first round: " + e.getMessage() + ".");
        startAfresh();
      }
    }
    return run(runner, Journal.empty(storage), program);
  }

  private void startAfresh() throws IOException {
    workspace.clear();
    settings.request().save(storage, defaultSpace);
  }

  private <R> R run(JobRunner runner, Journal journal, HadoopRun.Program<R> program)
      throws IOException {
    Space space = settings.space() == null ? Space.ofWords(defaultSpace) : settings.space();
    Engine engine =
        new Engine(
            new Executor(storage, runner, journal, listener, "-" + runId), space, settings.seed());
    return program.run(engine, workspace.share(settings.request().files()));
  }
}
