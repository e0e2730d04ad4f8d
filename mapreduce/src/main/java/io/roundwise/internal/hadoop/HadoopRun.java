package io.roundwise.internal.hadoop;

import com.google.common.util.concurrent.Uninterruptibles;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.Journal;
import io.roundwise.internal.engine.Request;
import io.roundwise.internal.engine.RunListener;
import io.roundwise.internal.engine.WrongAnswerException;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.RunException;
import io.roundwise.mpc.Space;
import io.roundwise.mpc.SpaceException;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.util.ShutdownHookManager;
import org.jspecify.annotations.Nullable;

/** One run from start to finish: takes OUTPUT, starts or resumes the work, publishes the result. */
public final class HadoopRun {
  private final Configuration conf;
  private final Settings settings;
  private final @Nullable Destination destination;
  private final RunListener listener;
  private final String runId = Paths.digest(UUID.randomUUID().toString());
  private final OutputDirectory output;
  private final Workspace workspace;

  /**
   * How to run a request.
   *
   * @param space null for what a task's heap holds
   */
  public record Settings(String command, Request request, @Nullable Space space, long seed) {
    /** Takes those of the command's own options that can change the answer. */
    public static Settings of(
        String command,
        Map<String, String> own,
        List<InputFile> files,
        @Nullable Space space,
        long seed) {
      Map<String, String> all = new LinkedHashMap<>();
      all.put("the command", command);
      all.putAll(own);
      all.put("--seed", Long.toString(seed));
      if (space != null) {
        all.put("--space", space.toString());
      }
      return new Settings(command, new Request(all, files), space, seed);
    }
  }

  /** Where the result goes, and what to do about what is there. */
  public record Destination(String output, boolean overwrite, boolean resume) {}

  /** A round loop. It may be called a second time, if resumed work turns out to be unusable. */
  @FunctionalInterface
  public interface Program<R> {
    R run(Engine engine, List<InputFile> files) throws IOException;
  }

  /**
   * What a program leaves: the directory of the work that becomes OUTPUT, and what is said of it.
   */
  public record Finished<R>(String directory, R account) {}

  private HadoopRun(
      Configuration conf,
      Settings settings,
      @Nullable Destination destination,
      RunListener listener)
      throws IOException {
    this.conf = conf;
    this.settings = settings;
    this.destination = destination;
    this.listener = listener;
    this.output =
        destination == null
            ? OutputDirectory.unused(runId, listener, conf)
            : new OutputDirectory(destination.output(), destination.overwrite(), listener, conf);
    this.workspace = new Workspace(output.hidden(), conf);
  }

  /** Runs a program that leaves no files, in a temporary directory. */
  public static <R> R compute(
      Configuration conf, Settings settings, RunListener listener, Program<R> program)
      throws IOException {
    return publish(conf, settings, null, listener, program).orElseThrow();
  }

  /** Returns a directory of a run's work as a path that another run can take for its OUTPUT. */
  public static String locate(Engine engine, String directory) {
    return ((HadoopStorage) engine.storage()).path(directory).toString();
  }

  /** Returns the {@code _run.json} of a published result. */
  public static byte[] readRecord(Configuration conf, String output) throws IOException {
    Path directory = Paths.qualify(output, conf);
    return new HadoopStorage(directory, conf).read(OutputDirectory.RUN_RECORD);
  }

  /** Tells whether jobs with these settings run in this JVM. */
  public static boolean isLocal(Configuration conf) {
    return !YarnPlatform.isChosen(conf);
  }

  /**
   * Runs a program, and publishes what it returns if that is a {@link Finished}. Returns nothing if
   * the run to resume had finished.
   *
   * @param destination null for a program that leaves no files
   */
  public static <R> Optional<R> publish(
      Configuration conf,
      Settings settings,
      @Nullable Destination destination,
      RunListener listener,
      Program<R> program)
      throws IOException {
    HadoopRun run;
    RunLock lock;
    try {
      run = new HadoopRun(conf, settings, destination, listener);
      run.output.refuseIfHolding(settings.request().files());
      lock = run.output.lock(run.runId);
    } catch (IOException | FSError e) {
      throw new InputException(
          "%s: cannot be written: %s"
              .formatted(
                  destination == null
                      ? "a temporary directory"
                      : Phrases.printable(destination.output()),
                  Phrases.cause(e)));
    }
    try (lock) {
      return run.whileLocked(lock, program);
    } finally {
      run.workspace.removeIfEmpty();
    }
  }

  private boolean isAskedToResume() {
    return destination != null && destination.resume();
  }

  private <R> Optional<R> whileLocked(RunLock lock, Program<R> program) throws IOException {
    output.recover();
    if (isAskedToResume()
        && settings.request().isKnownByItsFingerprint()
        && output.isResultOf(settings.request())) {
      workspace.clear();
      listener.notice("The run had already finished.");
      return Optional.empty();
    }
    output.refuseIfPresent();
    List<String> notes = new ArrayList<>(InputFile.notesOf(settings.request().files()));
    output.promiseToKeep().ifPresent(notes::add);
    String name = "roundwise " + settings.command() + " " + output.name();
    try (HadoopJobRunner runner = new HadoopJobRunner(conf, workspace.work(), name, listener)) {
      Resumption resumption = new Resumption(settings, workspace, listener, runId);
      Optional<Request.Saved> resumed = resumption.prepare(runner, isAskedToResume());
      runner.checkBeforeEachJob(() -> requireHeld(lock));
      Runnable onInterrupt = () -> interrupt(runner, lock);
      // Before Hadoop's own hook closes the file systems.
      ShutdownHookManager.get().addShutdownHook(onInterrupt, FileSystem.SHUTDOWN_HOOK_PRIORITY + 1);
      try {
        R result =
            resumption.replayOrRun(
                runner,
                resumed,
                (engine, files) -> {
                  notes.forEach(engine::explain);
                  return program.run(engine, files);
                });
        if (result instanceof Finished<?> files) {
          Path directory = workspace.bringBesideOutput(files.directory());
          requireHeld(lock);
          output.publish(directory);
        }
        workspace.clear();
        return Optional.of(result);
      } catch (IOException | RuntimeException | Error e) {
        if (ShutdownHookManager.get().isShutdownInProgress()) {
          // The hook has told the user, and the JVM halts when it is done.
          Uninterruptibles.sleepUninterruptibly(Duration.ofMinutes(1));
        }
        keepOrClear(lock, runner, resumed.isPresent(), e);
        throw e;
      } finally {
        if (!ShutdownHookManager.get().isShutdownInProgress()) {
          ShutdownHookManager.get().removeShutdownHook(onInterrupt);
        }
      }
    }
  }

  /**
   * Keeps the work only if the same command could get further with it, or must know from it that
   * there is a job to kill.
   */
  private void keepOrClear(
      RunLock lock, HadoopJobRunner runner, boolean resuming, Throwable fault) {
    try {
      if (!lock.isHeld()) {
        return;
      }
      boolean wouldRecur =
          destination == null
              || fault instanceof WrongAnswerException
              || fault instanceof InputException
              || fault instanceof SpaceException;
      if (resuming || (!wouldRecur && Journal.hasEntries(workspace.storage()))) {
        tellHowToResume();
      } else if (wouldRecur || !runner.mayHaveLeftAJob()) {
        output.recover();
        workspace.clear();
      }
    } catch (IOException e) {
      fault.addSuppressed(e);
    }
  }

  private void interrupt(HadoopJobRunner runner, RunLock lock) {
    runner.cancel();
    listener.notice("Interrupted.");
    if (destination != null) {
      tellHowToResume();
      return;
    }
    try (lock) {
      workspace.clear();
    } catch (IOException e) {
      listener.notice("Could not delete " + Paths.show(workspace.work()));
    }
    workspace.removeIfEmpty();
  }

  private void tellHowToResume() {
    listener.notice(
        "The finished rounds are kept in %s; add --resume to go on from them."
            .formatted(Paths.show(workspace.work())));
  }

  private static void requireHeld(RunLock lock) throws IOException {
    if (!lock.isHeld()) {
      throw new RunException("the work directory was deleted, or taken over by another run");
    }
  }
}
