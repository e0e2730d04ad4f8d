package io.roundwise.internal.output.parts;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.CountingOutputStream;
import io.airlift.compress.snappy.SnappyCompressor;
import io.roundwise.mpc.InputException;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnWriteStore;
import org.apache.parquet.column.ColumnWriter;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.ColumnChunkPageWriteStore;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.DelegatingPositionOutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;

/**
 * A part as Parquet. It fills the library's columns directly, since its writer of records logs each
 * value at debug level.
 */
final class ParquetPartWriter implements PartWriter {
  /** A row group waits on the heap, in the room that a task has beside S. */
  private static final int GROUP_BYTES = 8 << 20;

  private static final int ROWS_BETWEEN_CHECKS = 128;

  private final List<ResultColumn> columns;
  private final MessageType schema;
  private final ParquetProperties properties =
      ParquetProperties.builder()
          .withDictionaryEncoding(false)
          .withPageWriteChecksumEnabled(true)
          .build();
  private final ParquetFileWriter file;
  private RowGroup group;
  private int field;

  ParquetPartWriter(OutputStream out, List<ResultColumn> columns) throws IOException {
    this.columns = columns;
    this.schema =
        new MessageType("roundwise", columns.stream().map(ParquetPartWriter::typeOf).toList());
    this.file =
        new ParquetFileWriter(
            new Target(out),
            schema,
            ParquetFileWriter.Mode.CREATE,
            GROUP_BYTES,
            0,
            null,
            properties);
    this.group = new RowGroup(schema, properties);
    file.start();
  }

  @Override
  public void putLong(long value) {
    if (columns.get(field).type() == ResultColumn.Type.REAL) {
      putDouble((double) value);
    } else {
      group.writers.get(field++).write(value, 0, 0);
    }
  }

  @Override
  public void putDouble(double value) {
    group.writers.get(field++).write(value, 0, 0);
  }

  @Override
  public void putText(byte[] utf8) {
    if (columns.get(field).type() != ResultColumn.Type.TEXT) {
      throw new InputException(
          "no Parquet type holds both %s and the input's long integers; give %s csv"
              .formatted(new String(utf8, UTF_8), OutputFormat.OPTION));
    }
    group.writers.get(field++).write(Binary.fromConstantByteArray(utf8), 0, 0);
  }

  @Override
  public void endRow() throws IOException {
    checkState(field == columns.size(), "a row lacks a field");
    field = 0;
    group.store.endRecord();
    if (++group.rows % ROWS_BETWEEN_CHECKS == 0 && group.store.getBufferedSize() >= GROUP_BYTES) {
      group.writeTo(file);
      group = new RowGroup(schema, properties);
    }
  }

  @Override
  public void close() throws IOException {
    // A task that gave up within a row still closes its files.
    if (group.rows > 0 && field == 0) {
      group.writeTo(file);
    }
    file.end(Map.of());
  }

  private static Type typeOf(ResultColumn column) {
    return switch (column.type()) {
      case REAL -> Types.required(PrimitiveTypeName.DOUBLE).named(column.name());
      case TEXT ->
          Types.required(PrimitiveTypeName.BINARY)
              .as(LogicalTypeAnnotation.stringType())
              .named(column.name());
      case INTEGER, AS_INPUT -> Types.required(PrimitiveTypeName.INT64).named(column.name());
    };
  }

  private static final class RowGroup {
    final ColumnChunkPageWriteStore pages;
    final ColumnWriteStore store;
    final List<ColumnWriter> writers;
    long rows;

    RowGroup(MessageType schema, ParquetProperties properties) {
      pages =
          ColumnChunkPageWriteStore.builder()
              .withCompressorProvider(column -> new Snappy())
              .withSchema(schema)
              .withAllocator(properties.getAllocator())
              .withColumnIndexTruncateLength(properties.getColumnIndexTruncateLength())
              .withPageWriteChecksumEnabled(true)
              .build();
      store = properties.newColumnWriteStore(schema, pages);
      writers = schema.getColumns().stream().map(store::getColumnWriter).toList();
    }

    void writeTo(ParquetFileWriter file) throws IOException {
      try (pages;
          store) {
        file.startBlock(rows);
        store.flush();
        pages.flushToFileWriter(file);
        file.endBlock();
      }
    }
  }

  /** The library's own needs native code, which would clash with the cluster's copy. */
  private static final class Snappy implements CompressionCodecFactory.BytesInputCompressor {
    private final SnappyCompressor compressor = new SnappyCompressor();

    @Override
    public BytesInput compress(BytesInput page) throws IOException {
      ByteArrayOutputStream plain = new ByteArrayOutputStream((int) page.size());
      page.writeAllTo(plain);
      byte[] packed = new byte[compressor.maxCompressedLength(plain.size())];
      return BytesInput.from(
          packed,
          0,
          compressor.compress(plain.toByteArray(), 0, plain.size(), packed, 0, packed.length));
    }

    @Override
    public CompressionCodecName getCodecName() {
      return CompressionCodecName.SNAPPY;
    }

    @Override
    public void release() {}
  }

  private record Target(OutputStream out) implements OutputFile {
    @Override
    public PositionOutputStream create(long blockSizeHint) {
      CountingOutputStream counted = new CountingOutputStream(new BufferedOutputStream(out));
      return new DelegatingPositionOutputStream(counted) {
        @Override
        public long getPos() {
          return counted.getCount();
        }
      };
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSizeHint) {
      return create(blockSizeHint);
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }
}
