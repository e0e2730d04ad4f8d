package io.roundwise.internal.engine;

import static java.util.Objects.requireNonNull;

import io.roundwise.internal.engine.storage.DamagedWorkException;
import io.roundwise.internal.engine.storage.InOrder;
import io.roundwise.internal.engine.storage.Segment;
import io.roundwise.internal.engine.storage.Storage;
import io.roundwise.internal.engine.task.Fault;
import io.roundwise.internal.engine.task.IoPlan;
import io.roundwise.internal.engine.task.LoadHistogram;
import io.roundwise.internal.engine.task.Piece;
import io.roundwise.internal.engine.task.RoundPlan;
import io.roundwise.internal.engine.task.Split;
import io.roundwise.internal.engine.task.TaskReport;
import io.roundwise.internal.engine.task.Wire;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.LedgerEntry;
import io.roundwise.mpc.RunException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Adds up the reports of a job's tasks, and turns the first fault among them into an error. */
final class ReportMerger {
  private final RoundJob job;
  private final RoundPlan totals;
  private final List<List<Segment>> outputs = new ArrayList<>();
  private final LoadHistogram loads = new LoadHistogram();
  private long maxWords;
  private long wordsSent;
  private long wordsReceived;
  private String overflow = "";
  private String reread = "";
  private long demand;
  private boolean skipped;

  /** The text piece read last, and the number in its file of its last line. */
  private Piece.@Nullable Text lastPiece;

  private long lastLine;
  private long entriesInFile;
  private @Nullable InputException firstDoubt;

  /** Reads the reports in input order, so that the fault on the earliest line is the one told. */
  ReportMerger(RoundJob job, Storage storage) throws IOException {
    this.job = job;
    totals =
        IoPlan.forDriver(job.spec().space().words(0), job.spec().random(), job.spec().directory());
    job.spec().round().plan(totals);
    totals.outputs().forEach(output -> outputs.add(new ArrayList<>()));
    InOrder.forEach(
        job.splits(),
        split -> read(storage, TaskReport.mapTask(split.index())),
        (split, report) -> {
          countLines(split, report);
          wordsSent += report.shuffledWords();
          add(report);
        });
    InOrder.forEach(
        IntStream.range(0, job.reduceTasks()).boxed().toList(),
        task -> read(storage, TaskReport.reduceTask(task)),
        (task, report) -> {
          wordsReceived += report.shuffledWords();
          add(report);
        });
    if (isWhole() && (skipped || wordsSent != wordsReceived)) {
      throw new RunException(job.title() + " failed: its tasks did not see all of their input");
    }
    if (isWhole() && firstDoubt != null) {
      throw firstDoubt;
    }
  }

  Outcome outcome(String jobId, long millis) {
    Map<String, Long> counts = new LinkedHashMap<>();
    if (!reread.isEmpty()) {
      counts.put("stopped to read again", 1L);
    } else if (isWhole()) {
      for (int i = 0; i < outputs.size(); i++) {
        long records = outputs.get(i).stream().mapToLong(Segment::records).sum();
        counts.put(totals.outputs().get(i).name(), records);
      }
      counts.putAll(totals.counts());
    }
    LedgerEntry entry =
        new LedgerEntry(
            job.spec().round().name(),
            jobId,
            loads.machines(),
            maxWords,
            wordsReceived + loads.machines() * totals.wordsForEachMachine(),
            loads.spread(),
            millis,
            !overflow.isEmpty(),
            Collections.unmodifiableMap(counts));
    return new Outcome(entry, overflow, demand, reread, totals.tallyStates(), outputs);
  }

  private TaskReport read(Storage storage, String task) throws IOException {
    String file = TaskReport.file(job.spec().directory(), task);
    return Wire.unpack(storage.read(file), TaskReport.class);
  }

  private boolean isWhole() {
    return overflow.isEmpty() && reread.isEmpty();
  }

  /** Follows each file through its pieces, and holds it to its header once it ends. */
  private void countLines(Split split, TaskReport report) {
    List<TaskReport.Read> read = report.read();
    for (int i = 0; i < read.size(); i++) {
      if (split.pieces().get(i) instanceof Piece.Text text) {
        long linesBefore = text.offset() == 0 ? 0 : lastLine;
        if (firstDoubt == null && read.get(i).doubtLine() > 0) {
          firstDoubt =
              text.text().fault(linesBefore + read.get(i).doubtLine(), read.get(i).doubt());
        }
        lastLine = linesBefore + read.get(i).lines();
        entriesInFile = (text.offset() == 0 ? 0 : entriesInFile) + read.get(i).entries();
        lastPiece = text;
        boolean finished = report.fault() == null || i + 1 < read.size();
        if (finished && isWhole() && !skipped && text.endsFile()) {
          text.text()
              .layout()
              .mismatch(entriesInFile)
              .ifPresent(
                  cause -> {
                    throw text.text().fault(lastLine, cause);
                  });
        }
      }
    }
  }

  private void add(TaskReport report) {
    loads.merge(report.machines());
    maxWords = Math.max(maxWords, report.maxWords());
    demand = Math.max(demand, report.demand());
    Fault fault = report.fault();
    if (fault != null) {
      raise(fault);
      return;
    }
    for (int i = 0; i < outputs.size(); i++) {
      outputs.get(i).addAll(report.outputs().get(i));
    }
    totals.addUp(report.tallies());
  }

  private void raise(Fault fault) {
    if (!isWhole()) {
      return; // Later tasks may have worked on partial input.
    }
    switch (fault.kind()) {
      case OVERFLOW -> overflow = fault.message();
      case REREAD -> reread = fault.message();
      case SKIPPED -> skipped = true;
      case BAD_LINE -> throw requireNonNull(lastPiece).text().fault(lastLine, fault.message());
      case BAD_INPUT -> throw new InputException(fault.message());
      case DAMAGED_WORK ->
          throw new DamagedWorkException(job.title() + " failed: " + fault.message());
      case BUG ->
          throw new RunException(
              job.title() + " failed: " + fault.message(), new RunException(fault.trace()));
    }
  }
}
