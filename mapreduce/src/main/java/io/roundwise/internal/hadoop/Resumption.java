package io.roundwise.internal.hadoop;

import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.Executor;
import io.roundwise.internal.engine.JobRunner;
import io.roundwise.internal.engine.Journal;
import io.roundwise.internal.engine.Request;
import io.roundwise.internal.engine.RunListener;
import io.roundwise.internal.engine.storage.DamagedWorkException;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.Space;
import java.io.IOException;
import java.util.Optional;

/** Decides whether a run goes on from its work directory or starts afresh, and runs its loop. */
record Resumption(
    HadoopRun.Settings settings, Workspace workspace, RunListener listener, String runId) {
  /** Returns the request of the run that goes on, if one does. */
  Optional<Request.Saved> prepare(HadoopJobRunner runner, boolean askedToResume)
      throws IOException {
    Optional<Request.Saved> saved =
        askedToResume ? Request.load(workspace.storage()) : Optional.empty();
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
    if (saved.isPresent()) {
      return saved;
    }
    if (leftovers) {
      listener.notice(
          "Replacing the work that an unfinished run left in %s."
              .formatted(Paths.show(workspace.work())));
    } else if (askedToResume) {
      listener.notice("There is nothing to resume, so the run starts at its first round.");
    }
    startAfresh(runner.sizes().maxSpace());
    return Optional.empty();
  }

  <R> R replayOrRun(JobRunner runner, Optional<Request.Saved> resumed, HadoopRun.Program<R> program)
      throws IOException {
    long defaultSpace = resumed.map(Request.Saved::defaultSpace).orElse(runner.sizes().maxSpace());
    if (resumed.isPresent()) {
      try {
        return run(runner, Journal.resumed(workspace.storage()), defaultSpace, program);
      } catch (DamagedWorkException e) {
        listener.notice("Starting again from the first round: " + e.getMessage() + ".");
        startAfresh(defaultSpace);
      }
    }
    return run(runner, Journal.empty(workspace.storage()), defaultSpace, program);
  }

  private void startAfresh(long defaultSpace) throws IOException {
    workspace.clear();
    settings.request().save(workspace.storage(), defaultSpace);
  }

  private <R> R run(
      JobRunner runner, Journal journal, long defaultSpace, HadoopRun.Program<R> program)
      throws IOException {
    Space space = settings.space() == null ? Space.ofWords(defaultSpace) : settings.space();
    Executor executor = new Executor(workspace.storage(), runner, journal, listener, "-" + runId);
    return program.run(
        new Engine(executor, space, settings.seed()), workspace.share(settings.request().files()));
  }
}
