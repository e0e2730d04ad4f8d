package io.roundwise.internal.engine;

import io.roundwise.internal.engine.task.Manifest;
import io.roundwise.internal.engine.task.PlannedInput;
import io.roundwise.internal.engine.task.RoundPlan;
import io.roundwise.internal.engine.task.StoredDataset;
import io.roundwise.internal.model.HeavyKeys;
import io.roundwise.mpc.Dataset;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Stream;

/** The heavy keys of each dataset, as far as they are known. */
final class KnownKeys {
  private final Map<Manifest, HeavyKeys> byManifest = new WeakHashMap<>();

  void attach(Dataset<?> data, HeavyKeys heavy) {
    StoredDataset.manifests(data).forEach(manifest -> byManifest.put(manifest, heavy));
  }

  Optional<HeavyKeys> of(Dataset<?> data) {
    return heaviest(Stream.of(data));
  }

  /** Gives a round's outputs what is known of its inputs. */
  void passOn(RoundPlan plan) {
    heaviest(
            plan.inputs().stream()
                .flatMap(
                    input ->
                        input instanceof PlannedInput.OfDataset<?> packed
                            ? Stream.<Dataset<?>>of(packed.dataset())
                            : Stream.empty()))
        .map(heavy -> heavy.as(HeavyKeys.Basis.INHERITED))
        .ifPresent(heavy -> plan.outputs().forEach(out -> byManifest.put(out.manifest(), heavy)));
  }

  private Optional<HeavyKeys> heaviest(Stream<Dataset<?>> datasets) {
    return datasets
        .flatMap(data -> StoredDataset.manifests(data).stream())
        .flatMap(manifest -> Stream.ofNullable(byManifest.get(manifest)))
        .max(Comparator.comparingLong(HeavyKeys::largest));
  }
}
