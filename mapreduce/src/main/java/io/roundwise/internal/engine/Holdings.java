package io.roundwise.internal.engine;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import io.roundwise.internal.engine.task.Manifest;
import io.roundwise.internal.engine.task.StoredDataset;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Scope;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * What the run holds, each since some moment: datasets on the file system, and words in the driver.
 */
final class Holdings {
  private final Consumer<List<String>> deleter;
  private final Map<Manifest, Long> heldSince = new LinkedHashMap<>();
  private final SortedMap<Long, Long> wordsCollectedAt = new TreeMap<>();
  private long clock;

  Holdings(Consumer<List<String>> deleter) {
    this.deleter = deleter;
  }

  void addDataset(Manifest manifest) {
    // A reserved one is held already, by the scope that reserved it.
    heldSince.putIfAbsent(manifest, clock++);
  }

  void addDriverWords(long words) {
    wordsCollectedAt.put(clock++, words);
  }

  /** Puts datasets out of every scope's reach. */
  void keepToTheEnd(List<Manifest> manifests) {
    manifests.forEach(heldSince::remove);
  }

  long driverWords() {
    return wordsCollectedAt.values().stream().mapToLong(Long::longValue).sum();
  }

  Scope openScope() {
    return new OpenScope();
  }

  /** Owns whatever is newer than itself, so what an inner scope leaves needs no handing over. */
  private final class OpenScope implements Scope {
    private final long opened = clock;
    private final Set<Manifest> kept = new HashSet<>();

    @Override
    public <T> Dataset<T> keep(Dataset<T> dataset) {
      kept.addAll(StoredDataset.manifests(dataset));
      return dataset;
    }

    @Override
    public void releaseAllBut(Dataset<?>... needed) {
      Set<Manifest> spared = new HashSet<>(kept);
      for (Dataset<?> dataset : needed) {
        spared.addAll(StoredDataset.manifests(dataset));
      }
      Set<Manifest> own = Maps.filterValues(heldSince, since -> since >= opened).keySet();
      for (Manifest manifest : Sets.difference(own, spared).immutableCopy()) {
        heldSince.remove(manifest);
        deleter.accept(manifest.release());
      }
      wordsCollectedAt.tailMap(opened).clear();
    }

    @Override
    public void close() {
      releaseAllBut();
    }
  }
}
