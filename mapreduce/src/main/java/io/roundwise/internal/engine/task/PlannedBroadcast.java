package io.roundwise.internal.engine.task;

import io.roundwise.internal.engine.storage.BlockFileReader;
import io.roundwise.internal.engine.storage.Segment;
import io.roundwise.internal.engine.storage.Source;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Records;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A broadcast dataset, loaded and indexed when a task first asks for it. */
final class PlannedBroadcast<T, V> implements Supplier<V> {
  private final Dataset<T> dataset;
  private final Function<Records<T>, V> index;
  private final boolean reachesMachines;
  private @Nullable Source storage;
  private List<Segment> segments = List.of();
  private @Nullable V value;

  PlannedBroadcast(Dataset<T> dataset, Function<Records<T>, V> index, boolean reachesMachines) {
    this.dataset = dataset;
    this.index = index;
    this.reachesMachines = reachesMachines;
  }

  boolean reachesMachines() {
    return reachesMachines;
  }

  Dataset<T> dataset() {
    return dataset;
  }

  void connect(Source storage, List<Segment> segments) {
    this.storage = storage;
    this.segments = segments;
  }

  @Override
  public V get() {
    if (value == null) {
      value = index.apply(load());
    }
    return value;
  }

  private Records<T> load() {
    if (storage == null) {
      throw new IllegalStateException("only a Mapper or a machine reads a broadcast");
    }
    try {
      return new BlockFileReader<>(storage, dataset.type()).readAll(segments);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
