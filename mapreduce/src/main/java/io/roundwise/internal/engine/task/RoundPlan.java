package io.roundwise.internal.engine.task;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import io.roundwise.internal.engine.storage.BlockFileWriter;
import io.roundwise.internal.engine.storage.Segment;
import io.roundwise.internal.model.HeavyKeys;
import io.roundwise.mpc.Combiner;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Figures;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import io.roundwise.mpc.Total;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects what a round declares. The driver and the tasks tell the parts apart by their order. */
public abstract class RoundPlan implements Plan {
  /** For inboxes, outputs and counters alike: a round has a handful, never one per machine. */
  private static final int MAX_PARTS = 100;

  private static final long MAX_MACHINES = 1L << 40;

  final Meter meter;

  /** Has the files that the parts read and write. The driver has none. */
  final @Nullable Task task;

  private final Randomness random;
  private final String directory;
  private final List<PlannedInput> inputs = new ArrayList<>();
  private final List<PlannedInbox<?>> inboxes = new ArrayList<>();
  private final List<PlannedOutput> outputs = new ArrayList<>();
  private final List<Dataset<?>> broadcasts = new ArrayList<>();
  private final List<CombinerSlot<?>> combiners = new ArrayList<>();
  private final List<Tally> tallies = new ArrayList<>();
  private final Map<String, Tally> counters = new LinkedHashMap<>();
  private final Set<String> names = new HashSet<>();
  private final Set<ReservedDataset<?>> reservations = Sets.newIdentityHashSet();
  private LongConsumer computation = machine -> {};
  private long machines;
  private long wordsForEachMachine;
  private boolean retryable;
  private boolean settled;

  RoundPlan(Meter meter, Randomness random, String directory, @Nullable Task task) {
    this.directory = directory;
    this.task = task;
    this.meter = meter;
    this.random = random;
  }

  @Override
  public long space() {
    return meter.space();
  }

  @Override
  public Randomness random() {
    return random;
  }

  @Override
  public void retryOnOverflow() {
    retryable = true;
  }

  @Override
  public <T> Inbox<T> inbox(RecordType<T> type) {
    return declare(inboxes, new PlannedInbox<>(inboxes.size(), type, meter));
  }

  /** A feed may be read twice in a round, but is stored once. */
  <T> Sink<T> fill(ReservedDataset<T> reserved) {
    if (!reservations.add(reserved)) {
      return row -> {};
    }
    String name =
        names.contains(reserved.name()) ? reserved.name() + " " + outputs.size() : reserved.name();
    Manifest manifest = reserved.manifest() == null ? new Manifest(name) : reserved.manifest();
    return dataset(name, reserved.type(), meter, manifest);
  }

  <T> DatasetOutput<T> dataset(String name, RecordType<T> type, Meter meter, Manifest manifest) {
    BlockFileWriter writer = task == null ? null : task.dataFile(outputs.size(), type);
    DatasetOutput<T> output = new DatasetOutput<>(type, meter, manifest, writer);
    declare(outputs, new PlannedOutput(unique(name), manifest, output));
    return output;
  }

  @Override
  public Counter sum(String name) {
    return counter(name, /* sums= */ true);
  }

  @Override
  public Counter max(String name) {
    return counter(name, /* sums= */ false);
  }

  private Counter counter(String name, boolean sums) {
    CounterTally counter = keep(name, new CounterTally(sums, afterTheRound("counter", name)));
    counters.put(name, counter);
    return counter;
  }

  @Override
  public Total total(String name) {
    return keep(name, new ExactSum(afterTheRound("total", name)));
  }

  @Override
  public Total largest(String name) {
    return new LargestReal(
        keep(name, new CounterTally(/* sums= */ false, afterTheRound("maximum", name))));
  }

  private Runnable afterTheRound(String kind, String name) {
    return () -> checkState(settled, "the %s '%s' is read after its round", kind, name);
  }

  @Override
  public Figures figures() {
    return new FigureTallies(this);
  }

  /** Declares a tally that the ledger does not show. It must follow all others. */
  public <T extends Tally> T keep(String name, T tally) {
    unique(name);
    return declare(tallies, tally);
  }

  @Override
  public <T, V> Supplier<V> broadcast(Dataset<T> dataset, Function<Records<T>, V> index) {
    wordsForEachMachine += dataset.words();
    return loading(dataset, index, task);
  }

  @Override
  public <T, V> Supplier<V> broadcastToMappers(Dataset<T> dataset, Function<Records<T>, V> index) {
    return loading(dataset, index, task instanceof MapSide ? task : null);
  }

  private <T, V> Supplier<V> loading(
      Dataset<T> dataset, Function<Records<T>, V> index, @Nullable Task reader) {
    int number = broadcasts.size();
    declare(broadcasts, dataset);
    return new Lazy<>(
        () -> {
          if (reader == null) {
            throw new IllegalStateException("only a Mapper or a machine reads a broadcast");
          }
          return index.apply(reader.broadcast(number, dataset.type()));
        });
  }

  /** Returns what broadcasts add to each machine's load. */
  public long wordsForEachMachine() {
    return wordsForEachMachine;
  }

  @Override
  public <T> void mapRows(Dataset<T> input, RowMapper<T> mapper) {
    declare(inputs, new PlannedInput.OfDataset<>(input, mapper, /* isSplittable= */ true));
  }

  @Override
  public <T> Sink<T> combine(Combiner<T> combiner, Sink<T> downstream) {
    return declare(combiners, new CombinerSlot<>(combiner, downstream, meter));
  }

  @Override
  public void compute(long machineCount, LongConsumer machine) {
    checkState(machines == 0, "a round declares its machines once");
    checkArgument(
        machineCount >= 0 && machineCount <= MAX_MACHINES, "cannot have %s machines", machineCount);
    machines = Math.max(1, machineCount);
    computation = machine;
  }

  /** Returns where the job's files are once it has committed. */
  public String directory() {
    return directory;
  }

  public List<PlannedInput> inputs() {
    return inputs;
  }

  public List<PlannedOutput> outputs() {
    return outputs;
  }

  public List<long[]> tallyStates() {
    return tallies.stream().map(Tally::state).toList();
  }

  /** The journal of an earlier release lacks the tallies that were added since. */
  public void addUp(List<long[]> tallyStates) {
    for (int i = 0; i < tallyStates.size(); i++) {
      tallies.get(i).merge(tallyStates.get(i));
    }
  }

  /** Returns the tallies that the ledger shows. */
  public Map<String, Long> counts() {
    return Maps.transformValues(counters, counter -> counter.state()[0]);
  }

  public List<Dataset<?>> broadcastDatasets() {
    return broadcasts;
  }

  public List<RecordType<?>> inboxTypes() {
    return inboxes.stream().<RecordType<?>>map(PlannedInbox::type).toList();
  }

  /** Returns the number of machines declared, or 0 for a map-only round. */
  public long machines() {
    return machines;
  }

  /** Tells whether most of what Mappers send is likely to pass through a combiner. */
  public boolean combines() {
    boolean readsText = inputs.stream().anyMatch(PlannedInput.OfText.class::isInstance);
    return combiners.size() >= (readsText ? 1 : Math.max(1, inboxes.size()));
  }

  public boolean isRetryable() {
    return retryable;
  }

  /** Makes the outputs and counters readable. The outputs inherit the inputs' heavy keys. */
  public void settle(List<List<Segment>> written, List<long[]> tallyStates) {
    List<Manifest> read = new ArrayList<>();
    for (PlannedInput input : inputs) {
      if (input instanceof PlannedInput.OfDataset<?> packed) {
        read.addAll(StoredDataset.manifests(packed.dataset()));
      }
    }
    Optional<HeavyKeys> inherited =
        Manifest.heaviestKeys(read).map(heavy -> heavy.as(HeavyKeys.Basis.INHERITED));
    for (int i = 0; i < outputs.size(); i++) {
      outputs.get(i).manifest().settle(written.get(i));
      inherited.ifPresent(outputs.get(i).manifest()::note);
    }
    addUp(tallyStates);
    settled = true;
  }

  List<PlannedInbox<?>> inboxes() {
    return inboxes;
  }

  List<CombinerSlot<?>> combiners() {
    return combiners;
  }

  LongConsumer computation() {
    return computation;
  }

  String unique(String name) {
    checkArgument(names.add(name), "the round has two outputs or counters called '%s'", name);
    return name;
  }

  static <P, Q extends P> Q declare(List<P> parts, Q part) {
    checkState(parts.size() < MAX_PARTS, "a round has at most %s parts of a kind", MAX_PARTS);
    parts.add(part);
    return part;
  }
}
