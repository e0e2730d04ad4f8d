package io.roundwise.internal.engine.storage;

import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Row;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Writes one task's share of a dataset: packed blocks, each behind its length and its CRC32C. */
public final class BlockFileWriter {
  static final int FRAME_BYTES = 2 * Integer.BYTES;

  private final String file;
  private final IOSupplier<OutputStream> create;
  private final long segmentWords;
  private final long blockWords;
  private final Block block;
  private final List<Segment> segments = new ArrayList<>();
  private byte[] packed = new byte[0];
  private @Nullable OutputStream out;
  private long bytesWritten;

  // The segment being filled.
  private long offset;
  private long records;
  private long words;
  private int widest;

  /** The file has its name once the task has committed, and may be created under another. */
  public BlockFileWriter(
      String file, IOSupplier<OutputStream> create, RecordType<?> type, long segmentWords) {
    this.file = file;
    this.create = create;
    this.segmentWords = segmentWords;
    this.blockWords = Math.min(Block.FULL_WORDS, segmentWords);
    this.block = new Block(type);
  }

  public void add(Row<?> row) {
    block.add(row);
    records++;
    widest = Math.max(widest, row.words());
    if (block.words() >= blockWords) {
      Uncheck.run(this::writeBlock);
      if (words >= segmentWords) {
        endSegment();
      }
    }
  }

  /** Takes the size of a record, for a dataset that is to have no file. */
  public void count(Row<?> row) {
    records++;
    words += row.words();
    widest = Math.max(widest, row.words());
  }

  /** Closes the file and returns its segments. Without records there is no file. */
  public List<Segment> finish() throws IOException {
    if (block.words() > 0) {
      writeBlock();
    }
    if (records > 0) {
      endSegment();
    }
    if (out != null) {
      out.close();
    }
    return segments;
  }

  private void writeBlock() throws IOException {
    words += block.words();
    packed = ByteArrays.ensureCapacity(packed, FRAME_BYTES + block.maxPackedBytes(), 0);
    int end = block.packAndClear(packed, FRAME_BYTES);
    int length = end - FRAME_BYTES;
    ByteBuffer.wrap(packed).putInt(length).putInt(checksum(packed, FRAME_BYTES, length));
    if (out == null) {
      out = create.get();
    }
    out.write(packed, 0, end);
    bytesWritten += end;
  }

  private void endSegment() {
    String name = out == null ? Segment.UNSTORED : file;
    segments.add(new Segment(name, offset, records, words, widest));
    offset = bytesWritten;
    records = 0;
    words = 0;
    widest = 0;
  }

  static int checksum(byte[] bytes, int offset, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, offset, length);
    return (int) crc.getValue();
  }
}
