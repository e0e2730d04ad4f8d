package io.roundwise.internal.engine;

import io.roundwise.internal.engine.task.Manifest;
import io.roundwise.internal.engine.task.StoredDataset;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Scope;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the run holds, oldest first: datasets on the file system and words in the driver. */
final class Holdings {
  private final Consumer<List<String>> deleter;
  private final List<Holding> holdings = new ArrayList<>();
  private long nextSerial;

  Holdings(Consumer<List<String>> deleter) {
    this.deleter = deleter;
  }

  void addDataset(Manifest manifest) {
    // A reserved one is held already, by the scope that reserved it.
    if (holdings.stream().noneMatch(holding -> manifest.equals(holding.manifest()))) {
      holdings.add(new Holding(nextSerial++, manifest, 0));
    }
  }

  void addDriverWords(long words) {
    holdings.add(new Holding(nextSerial++, null, words));
  }

  /** Puts datasets out of every scope's reach. */
  void keepToTheEnd(List<Manifest> manifests) {
    holdings.removeIf(
        holding -> holding.manifest() != null && manifests.contains(holding.manifest()));
  }

  long driverWords() {
    return holdings.stream().mapToLong(Holding::driverWords).sum();
  }

  Scope openScope() {
    return new OpenScope(nextSerial);
  }

  private record Holding(long serial, @Nullable Manifest manifest, long driverWords) {}

  /** Owns whatever is newer than itself, so what an inner scope leaves needs no handing over. */
  private final class OpenScope implements Scope {
    private final long firstSerial;
    private final Set<Manifest> kept = new HashSet<>();

    OpenScope(long firstSerial) {
      this.firstSerial = firstSerial;
    }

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
      for (Iterator<Holding> each = holdings.iterator(); each.hasNext(); ) {
        Holding holding = each.next();
        if (holding.serial() >= firstSerial && !spared.contains(holding.manifest())) {
          each.remove();
          if (holding.manifest() != null) {
            deleter.accept(holding.manifest().release());
          }
        }
      }
    }

    @Override
    public void close() {
      releaseAllBut();
    }
  }
}
