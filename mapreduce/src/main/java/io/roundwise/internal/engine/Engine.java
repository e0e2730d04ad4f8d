package io.roundwise.internal.engine;

import static io.roundwise.internal.phrases.Phrases.grouped;

import io.roundwise.internal.engine.storage.BlockFileReader;
import io.roundwise.internal.engine.storage.BlockFileWriter;
import io.roundwise.internal.engine.storage.Segment;
import io.roundwise.internal.engine.storage.Storage;
import io.roundwise.internal.engine.task.AlsoAsText;
import io.roundwise.internal.engine.task.IoPlan;
import io.roundwise.internal.engine.task.LineFormat;
import io.roundwise.internal.engine.task.Manifest;
import io.roundwise.internal.engine.task.ReservedDataset;
import io.roundwise.internal.engine.task.StoredDataset;
import io.roundwise.internal.engine.task.TextOutput;
import io.roundwise.internal.engine.task.Wire;
import io.roundwise.internal.input.text.RereadException;
import io.roundwise.internal.model.HeavyKeys;
import io.roundwise.internal.model.Planner;
import io.roundwise.internal.model.Reservation;
import io.roundwise.internal.output.parts.ResultForm;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.LedgerEntry;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.RunException;
import io.roundwise.mpc.Scope;
import io.roundwise.mpc.Space;
import io.roundwise.mpc.SpaceException;
import io.roundwise.mpc.Trial;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The driver's side of the model: what a round loop sees. It holds the driver itself to S. */
public final class Engine implements Planner {
  /** Attempts at a retryable round. Rounds aim to overflow a few times in a hundred at most. */
  private static final int MAX_ATTEMPTS = 8;

  private final JobRunner runner;
  private final Executor executor;

  private final Randomness seed;
  private final Holdings holdings;

  private final Set<String> notes = new LinkedHashSet<>();
  private final Map<String, Curve> curves = new LinkedHashMap<>();
  private final Map<String, Long> usesOfStage = new HashMap<>();

  private Space space;
  private long driverPeak;
  private int distributed;

  private ResultForm resultForm = ResultForm.USUAL;

  /** Until a job of a last step has written its records as text too. */
  private @Nullable AlsoAsText<?> lastStep;

  private Optional<AlsoAsText.Copied> lastCopied = Optional.empty();

  public Engine(Executor executor, Space space, long seed) {
    this.executor = executor;
    this.runner = executor.runner();
    this.seed = new Randomness(0).fork(seed);
    this.holdings = new Holdings(executor::release);
    this.space = space;
    if (!space.dependsOnN()) {
      runner.admit(space());
    }
  }

  /** Fixes an S that was given in terms of n, now that the input has been read. */
  public void setInputSize(long n) {
    space = Space.ofWords(space.words(n));
    runner.admit(space());
  }

  /** Tells whether S is known, which one in terms of n is not until the input has been read. */
  public boolean knowsSpace() {
    return !space.dependsOnN();
  }

  public ResultForm resultForm() {
    return resultForm;
  }

  /** The request gives the format, the problem the columns, and the reader the input's type. */
  public void shapeResult(UnaryOperator<ResultForm> change) {
    resultForm = change.apply(resultForm);
  }

  /**
   * Runs a step whose first job to write records of the format's type also writes their lines,
   * behind those of some earlier records. If they turn out not to be the answer, only that text is
   * wasted.
   */
  public <A> void alsoAsText(LineFormat<A> format, Optional<Dataset<A>> earlier, Runnable step) {
    lastStep = new AlsoAsText<>(format, earlier.orElse(empty(format.type())));
    try {
      step.run();
    } finally {
      lastStep = null;
    }
  }

  @Override
  public void attach(Dataset<?> data, HeavyKeys heavy) {
    keepToTheEnd(heavy.keys());
    StoredDataset.manifests(data).forEach(manifest -> manifest.note(heavy));
  }

  @Override
  public Optional<HeavyKeys> heavyKeysOf(Dataset<?> data) {
    return Manifest.heaviestKeys(StoredDataset.manifests(data));
  }

  /** Returns the lines of a dataset, if the job that made it wrote just those. */
  public Optional<TextOutput> textOf(Dataset<?> answer) {
    return lastCopied.filter(copied -> copied.isOf(answer)).map(AlsoAsText.Copied::text);
  }

  @Override
  public <T> Reservation<T> reserve(String name, RecordType<T> type) {
    Manifest manifest = new Manifest(name);
    holdings.addDataset(manifest);
    return new ReservedDataset<>(name, type, manifest);
  }

  @Override
  public long space() {
    return space.words(0);
  }

  @Override
  public <R> R run(Round<R> round) {
    Randomness stage = random(round.name());
    for (int attempts = 1; ; attempts++) {
      Attempt<R> attempt = attempt(round, stage.fork(attempts));
      if (attempt.overflow().isEmpty()) {
        return attempt.result();
      }
      if (!attempt.retryable() || attempts == MAX_ATTEMPTS) {
        throw new SpaceException(
            "round %d (%s): %s%s"
                .formatted(
                    executor.ledger().size(),
                    round.name(),
                    attempt.overflow(),
                    attempts > 1 ? ", in the last of " + attempts + " attempts" : ""));
      }
    }
  }

  @Override
  public <R> Trial<R> tryRun(Round<R> round) {
    Attempt<R> attempt = attempt(round, random(round.name()));
    return new Trial<>(attempt.result(), attempt.overflow().isEmpty() ? 0 : attempt.overload());
  }

  @Override
  public Dataset<Index> range(long count) {
    long step = runner.sizes().segmentWords(count);
    List<Segment> segments = new ArrayList<>();
    for (long first = 0; first < count; first += step) {
      long size = Math.min(step, count - first);
      segments.add(new Segment(Segment.RANGE, first, size, size, 1));
    }
    Manifest manifest = new Manifest("range");
    manifest.settle(segments);
    return new StoredDataset<>(Index.TYPE, List.of(manifest));
  }

  @Override
  public <T> Records<T> collect(Dataset<T> dataset) {
    chargeDriver("hold", holdings.driverWords() + dataset.words());
    runner.admitToDriver(holdings.driverWords() + dataset.words());
    holdings.addDriverWords(dataset.words());
    // A resumed run collects the same records again.
    StoredDataset.manifests(dataset).forEach(Manifest::pin);
    return peek(dataset);
  }

  @Override
  public <T> Dataset<T> distribute(Records<T> records) {
    chargeDriver("send", records.words());
    return store(records);
  }

  /** Makes a dataset without metering it, for records that stand in for an input file. */
  public <T> Dataset<T> store(Records<T> records) {
    String file = "driver/data-" + ++distributed;
    Manifest manifest = new Manifest("from the driver");
    try {
      BlockFileWriter writer =
          new BlockFileWriter(
              file,
              () -> storage().create(file),
              records.type(),
              runner.sizes().segmentWords(records.words()));
      for (int i = 0; i < records.size(); i++) {
        writer.add(records.row(i));
      }
      manifest.settle(writer.finish());
    } catch (IOException | UncheckedIOException e) {
      throw new RunException("cannot write a dataset: " + Phrases.cause(e), e);
    }
    holdings.addDataset(manifest);
    return new StoredDataset<>(records.type(), List.of(manifest));
  }

  @Override
  public <T> Dataset<T> empty(RecordType<T> type) {
    return new StoredDataset<>(type, List.of());
  }

  /** Each purpose is counted apart, so an extra round of one kind changes no other's choices. */
  @Override
  public Randomness random(String purpose) {
    return seed.fork(purpose).fork(usesOfStage.merge(purpose, 1L, Long::sum));
  }

  @Override
  public Scope scope() {
    return holdings.openScope();
  }

  /** Spares a dataset that the round loop cannot name, and so cannot keep. */
  public void keepToTheEnd(Dataset<?> dataset) {
    holdings.keepToTheEnd(StoredDataset.manifests(dataset));
  }

  @Override
  public void explain(String note) {
    notes.add(note);
  }

  @Override
  public void track(String what, double value) {
    curves
        .computeIfAbsent(what, name -> new Curve(name, new ArrayList<>()))
        .add(executor.ledger().size(), value);
  }

  /** Returns what was tracked, with the last value after each round. */
  public List<Curve> curves() {
    return List.copyOf(curves.values());
  }

  /** Reads a dataset without metering it, for a report. No round loop may depend on this. */
  public <T> Records<T> peek(Dataset<T> dataset) {
    try {
      return new BlockFileReader<>(storage(), dataset.type())
          .readAll(StoredDataset.segments(dataset));
    } catch (IOException e) {
      throw new RunException("cannot collect a dataset: " + Phrases.cause(e), e);
    }
  }

  /** Returns how many map tasks would read so much text. No answer may depend on this. */
  public long mapTasks(long textBytes) {
    return runner.sizes().mapTasks(0, textBytes);
  }

  public Storage storage() {
    return executor.storage();
  }

  public List<LedgerEntry> ledger() {
    return List.copyOf(executor.ledger());
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Returns the most words that the driver held or sent. */
  public long driverPeak() {
    return driverPeak;
  }

  private record Attempt<R>(R result, String overflow, double overload, boolean retryable) {}

  private <R> Attempt<R> attempt(Round<R> asked, Randomness random) {
    Round<R> round = lastStep == null ? asked : lastStep.around(asked);
    Wire.packRound(round);
    IoPlan plan = IoPlan.forDriver(space(), random, executor.nextDirectory());
    R result = round.plan(plan);
    Outcome outcome =
        executor.execute(round, plan, space, resultForm, ended -> settle(plan, ended));
    if (outcome.isWhole() && plan.copiedAsText().isPresent()) {
      lastStep = null;
      lastCopied = plan.copiedAsText().filter(copied -> !executor.hasReplayed());
    }
    if (!outcome.reread().isEmpty()) {
      throw new RereadException(RereadException.Reason.valueOf(outcome.reread()));
    }

    double overload = (double) Math.max(outcome.demand(), space() + 1) / space();
    return new Attempt<>(result, outcome.overflow(), overload, plan.isRetryable());
  }

  /** Makes a job's results readable, and returns S, which the job may just have fixed. */
  private long settle(IoPlan plan, Outcome outcome) {
    if (outcome.isWhole()) {
      plan.settle(outcome.outputs(), outcome.tallies());
      plan.outputs().stream()
          .filter(output -> !output.isText())
          .forEach(output -> holdings.addDataset(output.manifest()));
      plan.inputSize()
          .ifPresent(
              size -> {
                setInputSize(size.estimate());
                requireSpace(size.widest(), "a single line");
              });
    }
    return space();
  }

  private void chargeDriver(String verb, long words) {
    if (words > space()) {
      throw new SpaceException(
          "after round %d the driver would %s %s words, but S = %s"
              .formatted(executor.ledger().size(), verb, grouped(words), grouped(space())));
    }
    driverPeak = Math.max(driverPeak, words);
  }
}
