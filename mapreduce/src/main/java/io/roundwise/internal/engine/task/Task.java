package io.roundwise.internal.engine.task;

import io.roundwise.internal.engine.storage.Segment;
import io.roundwise.internal.engine.storage.Storage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What map and reduce tasks share: the plan, the meter, the output files and the report. */
abstract sealed class Task permits MapSide, ReduceSide {
  final JobSpec spec;
  final Storage storage;
  final Meter meter;
  final RoundPlan plan;

  private final TaskFiles files;
  private final String name;
  private @Nullable Fault fault;

  Task(JobSpec spec, TaskFiles files, String name) {
    this.spec = spec;
    this.files = files;
    this.name = name;
    this.storage = files.storage();
    this.meter = new Meter(spec.space().words(0));
    this.plan = new RoundPlan(meter, spec.random(), spec.resultForm());
  }

  /** Declares the plan and connects it to this task, unless an earlier task has given up. */
  final void start() throws IOException {
    if (storage.list(stopDirectory()).stream().anyMatch(other -> other.compareTo(name) < 0)) {
      note(Fault.of(Fault.Kind.SKIPPED, "a task stopped because another one had"));
    }
    attempt(
        () -> {
          spec.round().plan(plan);
          for (int i = 0; i < plan.outputs().size(); i++) {
            PlannedOutput output = plan.outputs().get(i);
            String file = "/" + output.file(i, name);
            output.open(
                storage,
                files.attemptDirectory() + file,
                spec.directory() + file,
                spec.segmentWords());
          }
          for (int i = 0; i < plan.broadcasts().size(); i++) {
            if (this instanceof MapSide || plan.broadcasts().get(i).reachesMachines()) {
              plan.broadcasts().get(i).connect(files.broadcasts(), spec.broadcasts().get(i));
            }
          }
        });
  }

  /** Does some work, unless the task has given up. Only I/O faults are left for Hadoop to retry. */
  final void attempt(Work work) throws IOException {
    if (hasGivenUp()) {
      return;
    }
    try {
      work.run();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (RuntimeException e) {
      fault = Fault.of(e);
      // Only a hint, so that later tasks need not work for a round that is lost.
      storage.write(stopDirectory() + "/" + name, new byte[0]);
    }
  }

  /** Records a fault, if it is the first. */
  final void note(Fault found) {
    if (fault == null) {
      fault = found;
    }
  }

  /** A machine's overflow does not stop the others, so that the ledger shows all their loads. */
  final boolean hasGivenUp() {
    return fault != null && !(fault.kind() == Fault.Kind.OVERFLOW && this instanceof ReduceSide);
  }

  /** Closes the outputs and writes the report. */
  final void report(TaskReport.Traffic traffic) throws IOException {
    List<List<Segment>> outputs = new ArrayList<>();
    try {
      for (PlannedOutput output : plan.outputs()) {
        outputs.add(output.finish());
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }

    storage.write(
        TaskReport.file(files.attemptDirectory(), name),
        Wire.pack(new TaskReport(traffic, outputs, plan.tallyStates(), fault)));
  }

  private String stopDirectory() {
    return spec.directory() + "/_stop";
  }

  @FunctionalInterface
  interface Work {
    void run() throws IOException;
  }
}
