package io.roundwise.internal.engine.task;

import io.roundwise.internal.engine.storage.BlockFileWriter;
import io.roundwise.internal.engine.storage.Segment;
import io.roundwise.internal.engine.storage.Storage;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An output that later rounds read. */
final class DatasetOutput<T> extends StoredDataset<T> implements Output<T>, PlannedOutput {
  private static final long serialVersionUID = 1;

  private final String name;
  private final transient Meter meter;
  private final transient RowBuilder<T> scratch;
  private transient @Nullable BlockFileWriter writer;
  private transient @Nullable Sink<T> copy;
  private boolean stores = true;
  private long records;
  private long words;
  private int widest;

  DatasetOutput(String name, RecordType<T> type, Meter meter, Manifest manifest) {
    super(type, List.of(manifest));
    this.name = name;
    this.meter = meter;
    this.scratch = type.newRow();
  }

  /** Gives each record to a sink too. The two forms count once, at the size of the larger. */
  void copyTo(Sink<T> other) {
    copy = other;
  }

  /** Keeps the sizes of the records, but no file. */
  void onlyCount() {
    stores = false;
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
      records++;
      words += size;
      widest = Math.max(widest, size);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Manifest manifest() {
    return manifests(this).get(0);
  }

  @Override
  public String file(int output, String task) {
    return "data-" + output + "-" + task;
  }

  @Override
  public void open(Storage storage, String writtenAs, String committedAs, long segmentWords) {
    writer = new BlockFileWriter(storage, writtenAs, committedAs, type(), segmentWords);
  }

  @Override
  public List<Segment> finish() throws IOException {
    return records > 0
        ? List.of(new Segment(Segment.UNSTORED, 0, records, words, widest))
        : writer == null ? List.of() : writer.finish();
  }
}
