package io.roundwise.internal.engine.task;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Sink;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/**
 * Has a round write its first output of the answer's type as the answer's lines too, behind those
 * of some earlier records.
 */
public record AlsoAsText<A>(LineFormat<A> format, Dataset<A> earlier) implements Serializable {
  /** An output, and the lines that were made of it and of the earlier records. */
  public record Copied(Dataset<?> output, Dataset<?> earlier, TextOutput text) {
    public boolean isOf(Dataset<?> dataset) {
      List<Manifest> parts = StoredDataset.manifests(dataset);
      return parts.containsAll(StoredDataset.manifests(output))
          && parts.containsAll(StoredDataset.manifests(earlier))
          && dataset.count() == output.count() + earlier.count();
    }
  }

  public <R> Round<R> around(Round<R> round) {
    return new IoPlan.Named<>(
        round.name(),
        plan -> {
          plan.alsoAsText = this;
          return round.plan(plan);
        });
  }

  @SuppressWarnings("unchecked") // The types have just been compared.
  Optional<Copied> copy(DatasetOutput<?> output, IoPlan plan) {
    if (!format.type().equals(output.type())) {
      return Optional.empty();
    }
    TextOutput text = plan.textOutput(/* byLargest= */ false);
    Sink<A> lines = format.into(text);
    ((DatasetOutput<A>) output).copyTo(lines);
    if (!earlier.isEmpty()) {
      plan.mapRows(earlier, (row, position) -> lines.add(row));
    }
    return Optional.of(new Copied(output, earlier, text));
  }
}
