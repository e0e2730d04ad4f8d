package io.roundwise.internal.engine.task;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sends what a round writes somewhere else as well, so that it needs no job before or after it. */
public final class Detours {
  private final IoPlan plan;
  private final IdentityHashMap<Dataset<?>, Inbox<?>> inboxes = new IdentityHashMap<>();

  private @Nullable LineFormat<?> format;
  private @Nullable Dataset<?> earlier;
  private @Nullable Copied copied;
  private boolean gathers;
  private boolean stores;

  /** An output, and the lines that were made of it and of the earlier records. */
  public record Copied(Manifest output, Dataset<?> earlier, AnswerText text) {
    public boolean isOf(Dataset<?> dataset) {
      List<Manifest> parts = StoredDataset.manifests(dataset);
      return parts.contains(output)
          && parts.containsAll(StoredDataset.manifests(earlier))
          && dataset.count() == output.records() + earlier.count();
    }
  }

  Detours(IoPlan plan) {
    this.plan = plan;
  }

  void asText(LineFormat<?> lines, Dataset<?> before) {
    format = lines;
    earlier = before;
  }

  <R> R toOneMachine(IoPlan.IoRound<R> reading, boolean storesToo) {
    gathers = true;
    stores = storesToo;
    R read = reading.planIo(plan);
    gathers = false;
    return read;
  }

  @SuppressWarnings("unchecked") // The types have just been compared.
  <T> void apply(DatasetOutput<T> output) {
    if (gathers) {
      Inbox<T> inbox = plan.inbox(output.type());
      inboxes.put(output, inbox);
      output.copyTo(row -> inbox.send(0, row));
      if (!stores) {
        output.onlyCount();
      }
    } else if (copied == null
        && format != null
        && earlier != null
        && format.type().equals(output.type())) {
      AnswerText text = new AnswerText(plan, /* byLargest= */ false);
      Sink<T> lines = ((LineFormat<T>) format).into(text);
      output.copyTo(lines);
      if (!earlier.isEmpty()) {
        plan.mapRows((Dataset<T>) earlier, (row, position) -> lines.add(row));
      }
      copied = new Copied(output.manifest(), earlier, text);
    }
  }

  @SuppressWarnings("unchecked") // An inbox has the type of its output.
  <T> Records<T> received(Dataset<T> output) {
    Inbox<?> inbox = inboxes.get(output);
    return inbox == null ? new Records<>(output.type()) : (Records<T>) inbox.received();
  }

  Optional<Copied> copied() {
    return Optional.ofNullable(copied);
  }
}
