package io.roundwise.internal.input.columnar;

import com.github.luben.zstd.Zstd;
import com.google.common.io.ByteStreams;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.lzo.LzoDecompressor;
import io.roundwise.internal.input.text.HadoopBlocks;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;
import org.brotli.dec.BrotliInputStream;

/**
 * The pages of one column in one row group, checked and unpacked. Each holds until the next is
 * read.
 */
final class ParquetPages {
  /** For all columns together. An object store answers few large requests best. */
  private static final int BUFFER_BYTES = 4 << 20;

  private static final int LEAST_BUFFER_BYTES = 1 << 13;

  private final ColumnMetaData chunk;
  private final InputStream in;
  private byte[] packed = new byte[0];
  private byte[] plain = new byte[0];

  /** The bytes of a page of version 2 start with its levels. */
  record Page(PageHeader header, ByteBuffer bytes) {}

  ParquetPages(RandomFile file, ColumnMetaData chunk, int columnsRead) {
    long size = chunk.total_compressed_size;
    this.chunk = chunk;
    this.in =
        new BufferedInputStream(
            file.range(start(chunk), start(chunk) + size),
            (int)
                Math.max(
                    LEAST_BUFFER_BYTES, Math.min(size, BUFFER_BYTES / Math.max(4, columnsRead))));
  }

  static long start(ColumnMetaData chunk) {
    long dictionary = chunk.dictionary_page_offset;
    return dictionary > 0 && dictionary < chunk.data_page_offset
        ? dictionary
        : chunk.data_page_offset;
  }

  /** Counts nulls and empty lists too. */
  long values() {
    return chunk.num_values;
  }

  Page next() throws IOException {
    PageHeader header = Util.readPageHeader(in);
    int length = header.compressed_page_size;
    int size = header.uncompressed_page_size;
    if (length < 0
        || length > chunk.total_compressed_size
        || size < 0
        || size > Math.max(chunk.total_uncompressed_size, BUFFER_BYTES)) {
      throw new IOException("a page has an impossible size");
    }
    Room.require(
        "a page",
        String.join(".", chunk.path_in_schema),
        (long) length + (chunk.codec == CompressionCodec.UNCOMPRESSED ? 0 : size));
    packed = ByteArrays.grow(packed, length, 0);
    ByteStreams.readFully(in, packed, 0, length);
    if (header.isSetCrc()) {
      CRC32 checksum = new CRC32();
      checksum.update(packed, 0, length);
      if ((int) checksum.getValue() != header.crc) {
        throw new IOException("a page fails its checksum");
      }
    }
    DataPageHeaderV2 v2 = header.data_page_header_v2;
    int levels =
        v2 == null ? 0 : v2.repetition_levels_byte_length + v2.definition_levels_byte_length;
    if (chunk.codec == CompressionCodec.UNCOMPRESSED
        || (v2 != null && !v2.is_compressed)
        || levels == size) {
      return page(header, packed, length);
    }
    plain = ByteArrays.grow(plain, size, 0);
    System.arraycopy(packed, 0, plain, 0, levels);
    if (unpack(levels, length - levels, size - levels) != size - levels) {
      throw new IOException("a page is shorter than it says");
    }
    return page(header, plain, size);
  }

  private static Page page(PageHeader header, byte[] bytes, int length) {
    return new Page(header, ByteBuffer.wrap(bytes, 0, length).order(ByteOrder.LITTLE_ENDIAN));
  }

  private long unpack(int at, int length, int size) throws IOException {
    InputStream stream = new ByteArrayInputStream(packed, at, length);
    return switch (chunk.codec) {
      case UNCOMPRESSED -> drain(stream, at, size);
      case SNAPPY -> SnappyPages.unpack(packed, at, length, plain, size);
      case ZSTD -> Zstd.decompressByteArray(plain, at, size, packed, at, length);
      case GZIP -> drain(new GZIPInputStream(stream, LEAST_BUFFER_BYTES), at, size);
      case BROTLI -> drain(new BrotliInputStream(stream), at, size);
      case LZO -> drain(new HadoopBlocks(stream, new LzoDecompressor()), at, size);
      // Hadoop's writers frame their LZ4, and others have used the same name without.
      case LZ4, LZ4_RAW ->
          chunk.codec == CompressionCodec.LZ4 && isFramed(at, length, size)
              ? drain(new HadoopBlocks(stream, new Lz4Decompressor()), at, size)
              : new Lz4Decompressor().decompress(packed, at, length, plain, at, size);
    };
  }

  private boolean isFramed(int at, int length, int size) {
    ByteBuffer lengths = ByteBuffer.wrap(packed, at, length);
    return length >= 2 * Integer.BYTES
        && Integer.compareUnsigned(lengths.getInt(), size) <= 0
        && Integer.compareUnsigned(lengths.getInt(), length) < 0;
  }

  /** Reads to the end, where gzip has its checksum. */
  private int drain(InputStream stream, int at, int size) throws IOException {
    try (stream) {
      return stream.readNBytes(plain, at, size) + (stream.read() < 0 ? 0 : 1);
    }
  }
}
