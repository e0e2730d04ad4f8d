package io.roundwise.internal.engine.task;

import static java.util.Objects.requireNonNull;

import io.roundwise.internal.engine.storage.BlockFileWriter;
import io.roundwise.internal.engine.storage.Segment;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An output that later rounds read. */
final class DatasetOutput<T> extends StoredDataset<T> implements Output<T>, PlannedOutput.Writer {
  private static final long serialVersionUID = 1;

  private final transient Meter meter;
  private final transient RowBuilder<T> scratch;
  private final transient @Nullable BlockFileWriter writer;
  private transient @Nullable Inbox<T> gathered;
  private transient @Nullable Sink<T> copy;
  private boolean stores = true;

  /** The driver has no writer. */
  DatasetOutput(
      RecordType<T> type, Meter meter, Manifest manifest, @Nullable BlockFileWriter writer) {
    super(type, List.of(manifest));

    this.writer = writer;
    this.meter = meter;
    this.scratch = type.newRow();
  }

  /** Gives each record to a sink too. The two forms count once, at the size of the larger. */
  void copyTo(Sink<T> other) {
    copy = other;
  }

  /** Sends each record to machine 0 too. */
  void gatherIn(Plan plan) {
    Inbox<T> inbox = plan.inbox(type());
    copyTo(row -> inbox.send(0, row));
    gathered = inbox;
  }

  Records<T> received() {
    return gathered == null ? new Records<>(type()) : gathered.received();
  }

  /** If not, it keeps the sizes of the records, but no file. */
  void stores(boolean value) {
    stores = value;
  }

  @Override
  public void add(T record) {
    add(scratch.set(record));
  }

  @Override
  public void add(Row<T> row) {
    if (writer == null) {
      throw new IllegalStateException("only a Mapper or a machine writes to an output");
    }
    int size = row.words();
    if (!meter.admit(copy == null ? size : Math.max(0, size - meter.sentBy(copy, row)))) {
      return;
    }
    if (stores) {
      writer.add(row);
    } else {
      writer.count(row);
    }
  }

  @Override
  public List<Segment> finish() throws IOException {
    return requireNonNull(writer).finish();
  }
}
