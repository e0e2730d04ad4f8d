package io.roundwise.internal.input.columnar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.phrases.Phrases;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.orc.BinaryColumnStatistics;
import org.apache.orc.ColumnStatistics;
import org.apache.orc.EncryptionVariant;
import org.apache.orc.InMemoryKeystore;
import org.apache.orc.OrcFile;
import org.apache.orc.OrcProto;
import org.apache.orc.Reader;
import org.apache.orc.RecordReader;
import org.apache.orc.StringColumnStatistics;
import org.apache.orc.storage.ql.exec.vector.VectorizedRowBatch;
import org.apache.orc.util.StreamWrapperFileSystem;

/** An ORC file, read by the library a stripe at a time. */
final class OrcReader implements TableReader {
  private static final String MAGIC = "ORC";

  private final Reader reader;
  private final List<OrcColumn> columns;
  private final List<Group> groups;
  private final Footer footer;

  private OrcReader(Reader reader) {
    // Without the key, the library would read a masked copy of the column in its place.
    for (EncryptionVariant secret : reader.getEncryptionVariants()) {
      throw new BadLineException(
          "the column %s is encrypted; save a copy without encryption"
              .formatted(Phrases.quoted(secret.getRoot().getFullFieldName())));
    }
    this.reader = reader;
    this.columns = OrcColumn.allOf(reader.getSchema());
    this.groups =
        reader.getStripes().stream()
            .filter(stripe -> stripe.getNumberOfRows() > 0)
            .map(
                stripe ->
                    new Group(
                        stripe.getOffset(),
                        stripe.getOffset() + stripe.getLength(),
                        stripe.getNumberOfRows()))
            .toList();
    this.footer =
        new Footer(
            TableFormat.ORC,
            columns.stream().map(OrcColumn::column).toList(),
            reader.getNumberOfRows(),
            groups.size());
    if (footer
        .names()
        .containsAll(List.of("operation", "originalTransaction", "rowId", "currentTransaction"))) {
      throw new BadLineException(
          "the file belongs to a transactional Hive table, and may hold rows that were deleted; copy the table to a plain one");
    }
  }

  static TableReader open(RandomFile file) throws IOException {
    if (!hasPostscript(file)) {
      throw new BadLineException("the ORC file is cut off: it has no footer");
    }
    Configuration conf = new Configuration(/* loadDefaults= */ false);
    Path name = new Path("table");
    OrcFile.ReaderOptions options =
        OrcFile.readerOptions(conf)
            .filesystem(
                new StreamWrapperFileSystem(
                    new FSDataInputStream(new Stream(file)), name, file.length(), conf))
            .maxLength(file.length())
            .useUTCTimestamp(true)
            .convertToProlepticGregorian(true)
            .setKeyProvider(new InMemoryKeystore());
    return new OrcReader(OrcFile.createReader(name, options));
  }

  /** Hive 0.11 ended its postscript without the magic. */
  private static boolean hasPostscript(RandomFile file) throws IOException {
    int length = file.read(file.length() - 1, 1)[0] & 0xFF;
    long before = file.length() - 1 - length - MAGIC.length();
    if (before < 0) {
      return false;
    }
    byte[] bytes = file.read(before + MAGIC.length(), length);
    if (new String(bytes, ISO_8859_1).endsWith(MAGIC)) {
      return true;
    }
    try {
      OrcProto.PostScript old = OrcProto.PostScript.parseFrom(bytes);
      return old.hasCompression()
          && old.getUnknownFields().asMap().isEmpty()
          && old.getFooterLength() > 0
          && old.getFooterLength() <= before;
    } catch (IOException notOne) {
      return false;
    }
  }

  @Override
  public Footer footer() {
    return footer;
  }

  @Override
  public List<Group> groups() {
    return groups;
  }

  @Override
  public Batches open(int group, int[] needed, int batchRows) throws IOException {
    boolean[] included = new boolean[reader.getSchema().getMaximumId() + 1];
    included[0] = true;
    Arrays.stream(needed).forEach(column -> columns.get(column).include(included));
    requireRoom(included, batchRows);
    RecordReader rows =
        reader.rows(reader.options().range(groups.get(group).start(), 1).include(included));
    VectorizedRowBatch batch = reader.getSchema().createRowBatch(batchRows);
    return new Batches() {
      @Override
      public void fill(Cells[] cells, int count) throws IOException {
        if (!rows.nextBatch(batch) || batch.size != count) {
          throw new IOException("a stripe has fewer rows than it says");
        }
        for (int i = 0; i < cells.length; i++) {
          columns.get(needed[i]).copy(batch, cells[i]);
        }
      }

      @Override
      public void close() throws IOException {
        rows.close();
      }
    };
  }

  /** The footer sums the lengths of a column's values, and some batch has at least the mean. */
  private void requireRoom(boolean[] included, int batchRows) {
    long batches = groups.stream().mapToLong(group -> (group.rows() - 1) / batchRows + 1).sum();
    ColumnStatistics[] statistics = reader.getStatistics();
    for (int id = 0; id < Math.min(included.length, statistics.length); id++) {
      long bytes =
          statistics[id] instanceof StringColumnStatistics strings
              ? strings.getSum()
              : statistics[id] instanceof BinaryColumnStatistics binary ? binary.getSum() : 0;
      if (included[id] && bytes > 0) {
        Room.require(
            "a batch of values",
            reader.getSchema().findSubtype(id).getFullFieldName(),
            bytes / batches);
      }
    }
  }

  /** The file as the library wants it. Closing it is left to its owner. */
  private static final class Stream extends FSInputStream {
    private final RandomFile file;
    private long position;

    Stream(RandomFile file) {
      this.file = file;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      file.read(position, bytes, offset, length);
      position += length;
      return length;
    }

    @Override
    public int read() throws IOException {
      return file.read(position++, 1)[0] & 0xFF;
    }

    @Override
    public void seek(long target) {
      position = target;
    }

    @Override
    public long getPos() {
      return position;
    }

    @Override
    public boolean seekToNewSource(long target) {
      return false;
    }
  }
}
