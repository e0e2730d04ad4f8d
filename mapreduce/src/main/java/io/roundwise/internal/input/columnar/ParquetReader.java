package io.roundwise.internal.input.columnar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.roundwise.internal.input.text.BadLineException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;

/**
 * A Parquet file, read page by page with the library's structures and decoders. Its own file reader
 * loads whole row groups, even for a sample, and hands out one value at a time.
 */
final class ParquetReader implements TableReader.Batches {
  private static final int MAGIC_BYTES = 4;
  private static final int TAIL_BYTES = Integer.BYTES + MAGIC_BYTES;

  private final List<ParquetColumn> columns = new ArrayList<>();

  private ParquetReader(RandomFile file, RowGroup group, List<ParquetSchema.Leaf> leaves) {
    for (ParquetSchema.Leaf leaf : leaves) {
      ColumnMetaData chunk = group.columns.get(leaf.chunk()).meta_data;
      columns.add(new ParquetColumn(leaf, new ParquetPages(file, chunk, leaves.size())));
    }
  }

  static TableReader open(RandomFile file) throws IOException {
    FileMetaData metadata = readMetadata(file);
    List<ParquetSchema.Leaf> leaves = ParquetSchema.of(metadata.schema);
    metadata.row_groups.forEach(group -> group.columns.forEach(ParquetReader::requireReadable));
    List<RowGroup> groups =
        metadata.row_groups.stream().filter(group -> group.num_rows > 0).toList();
    // Early releases of parquet-rs left the file's count at 0.
    long rows =
        metadata.num_rows == 0
            ? groups.stream().mapToLong(RowGroup::getNum_rows).sum()
            : metadata.num_rows;
    return TableReader.of(
        new Footer(
            TableFormat.PARQUET,
            leaves.stream().map(ParquetSchema.Leaf::column).toList(),
            rows,
            groups.stream().map(ParquetReader::extent).toList()),
        frameIndex(metadata),
        (group, columns, batchRows) ->
            new ParquetReader(
                file, groups.get(group), Arrays.stream(columns).mapToObj(leaves::get).toList()));
  }

  @Override
  public void fill(Cells[] cells, int rows) throws IOException {
    for (int i = 0; i < cells.length; i++) {
      columns.get(i).fill(cells[i], rows);
    }
  }

  @Override
  public void requireEnd() throws IOException {
    if (!columns.stream().allMatch(ParquetColumn::isAtEnd)) {
      throw new IOException("a column has more rows than its group");
    }
  }

  private static FileMetaData readMetadata(RandomFile file) throws IOException {
    long tailAt = file.length() - TAIL_BYTES;
    byte[] tail = tailAt < MAGIC_BYTES ? new byte[TAIL_BYTES] : file.read(tailAt, TAIL_BYTES);
    String magic = new String(tail, Integer.BYTES, MAGIC_BYTES, ISO_8859_1);
    if (!magic.equals("PAR1")) {
      throw new BadLineException(
          magic.equals("PARE")
              ? "the Parquet file is encrypted; save a copy without encryption"
              : "the Parquet file is cut off: it has no footer");
    }
    int length = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN).getInt();
    return Util.readFileMetaData(
        new ByteArrayInputStream(file.read(tailAt - length, length)), length);
  }

  private static void requireReadable(ColumnChunk chunk) {
    if (chunk.isSetCrypto_metadata()) {
      throw TableReader.encrypted(
          chunk.isSetMeta_data() ? String.join(".", chunk.meta_data.path_in_schema) : "");
    } else if (chunk.isSetFile_path() && !chunk.file_path.isEmpty()) {
      throw new BadLineException("the file only describes others; name those");
    }
  }

  private static FrameIndex frameIndex(FileMetaData metadata) {
    List<KeyValue> notes =
        metadata.isSetKey_value_metadata() ? metadata.key_value_metadata : List.of();
    return notes.stream()
        .filter(note -> "pandas".equals(note.key))
        .findFirst()
        .map(note -> note.value)
        .map(FrameIndex::parse)
        .orElse(FrameIndex.NONE);
  }

  private static Footer.Group extent(RowGroup group) {
    long start = Long.MAX_VALUE;
    long end = 0;
    for (ColumnChunk chunk : group.columns) {
      long first = ParquetPages.start(chunk.meta_data);
      start = Math.min(start, first);
      end = Math.max(end, first + chunk.meta_data.total_compressed_size);
    }
    return new Footer.Group(start, end, group.num_rows);
  }
}
