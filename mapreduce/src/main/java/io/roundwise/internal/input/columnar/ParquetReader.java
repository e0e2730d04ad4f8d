package io.roundwise.internal.input.columnar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.phrases.Phrases;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;

/**
 * A Parquet file, read page by page with the library's structures and decoders. Its own file reader
 * loads whole row groups, even for a sample, and hands out one value at a time.
 */
final class ParquetReader implements TableReader {
  private static final int MAGIC_BYTES = 4;
  private static final int TAIL_BYTES = Integer.BYTES + MAGIC_BYTES;

  private final RandomFile file;
  private final List<ParquetSchema.Leaf> leaves;
  private final List<RowGroup> rowGroups;
  private final List<Group> groups;
  private final Footer footer;
  private final List<KeyValue> notes;

  private ParquetReader(RandomFile file, FileMetaData metadata) {
    this.file = file;
    this.leaves = ParquetSchema.of(metadata.schema);
    for (RowGroup group : metadata.row_groups) {
      for (ColumnChunk chunk : group.columns) {
        if (chunk.isSetCrypto_metadata()) {
          throw new BadLineException(
              "the column %s is encrypted; save a copy without encryption"
                  .formatted(
                      Phrases.quoted(
                          chunk.isSetMeta_data()
                              ? String.join(".", chunk.meta_data.path_in_schema)
                              : "")));
        } else if (chunk.isSetFile_path() && !chunk.file_path.isEmpty()) {
          throw new BadLineException("the file only describes others; name those");
        }
      }
    }
    this.rowGroups = metadata.row_groups.stream().filter(group -> group.num_rows > 0).toList();
    this.groups = rowGroups.stream().map(ParquetReader::extent).toList();
    this.footer =
        new Footer(
            TableFormat.PARQUET,
            leaves.stream().map(ParquetSchema.Leaf::column).toList(),
            // Early releases of parquet-rs left the file's count at 0.
            metadata.num_rows == 0
                ? groups.stream().mapToLong(Group::rows).sum()
                : metadata.num_rows,
            groups.size());
    this.notes = metadata.isSetKey_value_metadata() ? metadata.key_value_metadata : List.of();
  }

  static TableReader open(RandomFile file) throws IOException {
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
    return new ParquetReader(
        file,
        Util.readFileMetaData(
            new ByteArrayInputStream(file.read(tailAt - length, length)), length));
  }

  @Override
  public Footer footer() {
    return footer;
  }

  @Override
  public Optional<String> metadata(String key) {
    return notes.stream().filter(note -> key.equals(note.key)).findFirst().map(note -> note.value);
  }

  @Override
  public List<Group> groups() {
    return groups;
  }

  @Override
  public Batches open(int group, int[] columns, int batchRows) throws IOException {
    List<ParquetColumn> open = new ArrayList<>();
    for (int column : columns) {
      ParquetSchema.Leaf leaf = leaves.get(column);
      open.add(
          new ParquetColumn(
              leaf,
              new ParquetPages(
                  file, rowGroups.get(group).columns.get(leaf.chunk()).meta_data, columns.length)));
    }
    return new Batches() {
      @Override
      public void fill(Cells[] cells, int rows) throws IOException {
        for (int i = 0; i < cells.length; i++) {
          open.get(i).fill(cells[i], rows);
        }
      }

      @Override
      public void requireEnd() throws IOException {
        if (!open.stream().allMatch(ParquetColumn::isAtEnd)) {
          throw new IOException("a column has more rows than its group");
        }
      }
    };
  }

  private static Group extent(RowGroup group) {
    long start = Long.MAX_VALUE;
    long end = 0;
    for (ColumnChunk chunk : group.columns) {
      start = Math.min(start, ParquetPages.start(chunk.meta_data));
      end =
          Math.max(
              end, ParquetPages.start(chunk.meta_data) + chunk.meta_data.total_compressed_size);
    }
    return new Group(start, end, group.num_rows);
  }
}
