package io.roundwise.internal.engine.task;

import io.roundwise.internal.engine.storage.BlockFileReader;
import io.roundwise.internal.engine.storage.BlockFileWriter;
import io.roundwise.internal.engine.storage.Segment;
import io.roundwise.internal.engine.storage.Storage;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** What map and reduce tasks share: the plan, the meter, the output files and the report. */
abstract sealed class Task permits MapSide, ReduceSide {
  final JobSpec spec;
  final Storage storage;
  final Meter meter;
  final IoPlan plan;
  final String name;

  private final TaskAttempt attempt;
  private @Nullable Fault fault;

  Task(TaskAttempt attempt, String name) {
    this.attempt = attempt;
    this.spec = attempt.spec();
    this.name = name;
    this.storage = attempt.storage();
    this.meter = new Meter(spec.space().words(0));
    this.plan = new IoPlan(meter, spec.random(), spec.directory(), this);
  }

  /** Declares the plan, unless an earlier task has given up. */
  final void start() throws IOException {
    if (storage.list(stopDirectory()).stream().anyMatch(other -> other.compareTo(name) < 0)) {
      note(Fault.of(Fault.Kind.SKIPPED, "a task stopped because another one had"));
    }
    attempt(() -> spec.round().plan(plan));
  }

  final BlockFileWriter dataFile(int output, RecordType<?> type) {
    String file = "data-" + output + "-" + name;
    return new BlockFileWriter(
        spec.directory() + "/" + file, () -> create(file), type, spec.segmentWords());
  }

  final <T> Records<T> broadcast(int number, RecordType<T> type) {
    BlockFileReader<T> reader = new BlockFileReader<>(attempt.broadcasts(), type);
    return Uncheck.apply(reader::readAll, spec.broadcasts().get(number));
  }

  /** Does some work, unless the task has given up. Only I/O faults are left for Hadoop to retry. */
  final void attempt(IORunnable work) throws IOException {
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
  final void report(LoadHistogram machines, long shuffledWords, List<TaskReport.Read> read)
      throws IOException {
    List<List<Segment>> outputs = new ArrayList<>();
    for (PlannedOutput output : plan.outputs()) {
      outputs.add(output.writer().finish());
    }
    TaskReport report =
        new TaskReport(
            machines.state(),
            meter.peak(),
            meter.demand(),
            shuffledWords,
            read,
            outputs,
            plan.tallyStates(),
            fault);
    storage.write(TaskReport.file(attempt.directory(), name), Wire.pack(report));
  }

  private String stopDirectory() {
    return spec.directory() + "/_stop";
  }

  /** The file moves to the job's directory when the task commits. */
  final OutputStream create(String file) throws IOException {
    return storage.create(attempt.directory() + "/" + file);
  }
}
