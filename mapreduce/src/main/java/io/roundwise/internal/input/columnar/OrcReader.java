package io.roundwise.internal.input.columnar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.ImmutableList;
import io.roundwise.internal.input.text.BadLineException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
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
import org.apache.orc.StripeInformation;
import org.apache.orc.storage.ql.exec.vector.VectorizedRowBatch;
import org.apache.orc.util.StreamWrapperFileSystem;

/** An ORC file, read by the library a stripe at a time. */
final class OrcReader implements TableReader.Batches {
  private static final String MAGIC = "ORC";
  private static final ImmutableList<String> TRANSACTIONAL =
      ImmutableList.of("operation", "originalTransaction", "rowId", "currentTransaction");

  private final List<OrcColumn> columns;
  private final RecordReader rows;
  private final VectorizedRowBatch batch;

  private OrcReader(Reader reader, Footer footer, int group, List<OrcColumn> columns, int batchRows)
      throws IOException {
    boolean[] included = new boolean[reader.getSchema().getMaximumId() + 1];
    included[0] = true;
    columns.forEach(column -> column.include(included));
    requireRoom(
        reader,
        included,
        footer.groups().stream().mapToLong(each -> (each.rows() - 1) / batchRows + 1).sum());
    this.columns = columns;
    this.rows =
        reader.rows(
            reader.options().range(footer.groups().get(group).start(), 1).include(included));
    this.batch = reader.getSchema().createRowBatch(batchRows);
  }

  static TableReader open(RandomFile file) throws IOException {
    Reader reader = readTail(file);
    // Without the key, the library would read a masked copy of the column in its place.
    for (EncryptionVariant secret : reader.getEncryptionVariants()) {
      throw TableReader.encrypted(secret.getRoot().getFullFieldName());
    }
    List<OrcColumn> all = OrcColumn.allOf(reader.getSchema());
    Footer footer =
        new Footer(
            TableFormat.ORC,
            all.stream().map(OrcColumn::column).toList(),
            reader.getNumberOfRows(),
            reader.getStripes().stream()
                .map(OrcReader::extent)
                .filter(stripe -> stripe.rows() > 0)
                .toList());
    if (footer.names().containsAll(TRANSACTIONAL)) {
      throw new BadLineException(
          "the file belongs to a transactional Hive table, and may hold rows that were deleted; copy the table to a plain one");
    }
    return TableReader.of(
        footer,
        FrameIndex.NONE,
        (group, columns, batchRows) ->
            new OrcReader(
                reader,
                footer,
                group,
                Arrays.stream(columns).mapToObj(all::get).toList(),
                batchRows));
  }

  @Override
  public void fill(Cells[] cells, int count) throws IOException {
    if (!rows.nextBatch(batch) || batch.size != count) {
      throw new IOException("a stripe has fewer rows than it says");
    }
    for (int i = 0; i < cells.length; i++) {
      columns.get(i).copy(batch, cells[i]);
    }
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }

  private static Reader readTail(RandomFile file) throws IOException {
    if (!hasPostscript(file)) {
      throw new BadLineException("the ORC file is cut off: it has no footer");
    }
    Configuration conf = new Configuration(/* loadDefaults= */ false);
    Path name = new Path("table");
    FSDataInputStream bytes = new FSDataInputStream(file.range(0, Long.MAX_VALUE));
    OrcFile.ReaderOptions options =
        OrcFile.readerOptions(conf)
            .filesystem(new StreamWrapperFileSystem(bytes, name, file.length(), conf))
            .maxLength(file.length())
            .useUTCTimestamp(true)
            .convertToProlepticGregorian(true)
            .setKeyProvider(new InMemoryKeystore());
    return OrcFile.createReader(name, options);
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

  private static Footer.Group extent(StripeInformation stripe) {
    return new Footer.Group(
        stripe.getOffset(), stripe.getOffset() + stripe.getLength(), stripe.getNumberOfRows());
  }

  /** The footer sums the lengths of a column's values, and some batch has at least the mean. */
  private static void requireRoom(Reader reader, boolean[] included, long batches) {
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
}
