package io.roundwise.internal.task;

import io.roundwise.internal.storage.BlockFileWriter;
import io.roundwise.internal.storage.Segment;
import io.roundwise.internal.storage.Storage;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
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

  DatasetOutput(String name, RecordType<T> type, Meter meter) {
    super(type, List.of(new Manifest(name)));
    this.name = name;
    this.meter = meter;
    this.scratch = type.newRow();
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
    if (meter.admit(row.words())) {
      writer.add(row);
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
    return writer == null ? List.of() : writer.finish();
  }
}
