package io.roundwise.internal.engine.storage;

import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** Reads a dataset's segments, and checks them against their checksums and the manifest. */
public final class BlockFileReader<T> {
  private final Source storage;
  private final RecordType<T> type;
  private byte[] packed = new byte[0];
  private long[] words = new long[0];

  public BlockFileReader(Source storage, RecordType<T> type) {
    this.storage = storage;
    this.type = type;
  }

  /** Loads whole segments into memory. */
  public Records<T> readAll(List<Segment> segments) throws IOException {
    int total = Math.toIntExact(segments.stream().mapToLong(Segment::words).sum());
    Records<T> all = new Records<>(type, new long[total], 0);
    for (Segment segment : segments) {
      read(segment, all::addAll);
    }
    return all;
  }

  /** Shows a segment one block at a time. A block is gone once the next is read. */
  public void read(Segment segment, Consumer<Records<T>> blocks) throws IOException {
    if (segment.file().equals(Segment.RANGE)) {
      for (long first = segment.offset(), end = first + segment.records();
          first < end;
          first += Block.FULL_WORDS) {
        long[] numbers = LongStream.range(first, Math.min(end, first + Block.FULL_WORDS)).toArray();
        blocks.accept(new Records<>(type, numbers, numbers.length));
      }
      return;
    }
    long recordsRead = 0;
    long wordsRead = 0;
    try (DataInputStream in = new DataInputStream(storage.open(segment.file(), segment.offset()))) {
      while (wordsRead < segment.words()) {
        Records<T> block = readBlock(in, segment);
        recordsRead += block.size();
        wordsRead += block.words();
        blocks.accept(block);
      }
    } catch (FileNotFoundException e) {
      throw DamagedWorkException.of(segment.file(), "is missing");
    } catch (EOFException e) {
      throw DamagedWorkException.of(segment.file(), "is cut short");
    }
    if (recordsRead != segment.records() || wordsRead != segment.words()) {
      throw DamagedWorkException.of(
          segment.file(),
          "has %d records in place of %d".formatted(recordsRead, segment.records()));
    }
  }

  private Records<T> readBlock(DataInputStream in, Segment segment) throws IOException {
    int length = in.readInt();
    int checksum = in.readInt();
    // Checked before it is allocated. Column headers add less than two records' words.
    long longest = Long.BYTES * (Block.FULL_WORDS + 3L * segment.widest());
    if (length <= Integer.BYTES || length > longest) {
      throw DamagedWorkException.of(segment.file(), "is damaged");
    }
    packed = ByteArrays.ensureCapacity(packed, length + Block.SLACK, 0);
    in.readFully(packed, 0, length);
    if (BlockFileWriter.checksum(packed, 0, length) != checksum) {
      throw DamagedWorkException.of(segment.file(), "is damaged");
    }
    words = LongArrays.ensureCapacity(words, Block.wordsIn(packed, 0), 0);
    return new Records<>(type, words, Block.unpack(type, packed, 0, words, 0));
  }
}
