package io.roundwise.internal.input.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Utf8;
import com.google.common.io.ByteStreams;
import com.google.common.primitives.Bytes;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.roundwise.internal.engine.storage.Source;
import io.roundwise.mpc.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.snappy.FramedSnappyCompressorInputStream;
import org.tukaani.xz.XZInputStream;

/**
 * How an input file is compressed, told from its first bytes or, where they say nothing, from its
 * name.
 */
public enum FileCompression {
  NONE("plain"),
  GZIP("gzip"),
  BZIP2("bzip2"),
  XZ("xz"),
  /** Hadoop's codec for this needs a native library that many computers lack. */
  ZSTD("zstd"),
  LZ4_FRAMES("lz4"),
  SNAPPY_FRAMES("snappy"),
  LZ4_BLOCKS("lz4"),
  SNAPPY_BLOCKS("snappy"),
  /** Deflate, and whatever a cluster adds to Hadoop's codecs. */
  HADOOP_CODEC("compressed");

  /** A regular expression for the end of a compressed file's name. */
  public static final String SUFFIX =
      "(?:\\.(?:gz|bz2|xz|zst|zstd|lz4|snappy|sz|deflate|lzo|lzo_deflate))";

  /** The most memory that an xz file may ask for: enough for {@code xz -9}. */
  private static final int XZ_MEMORY_KIB = 96 << 10;

  private static final int ZSTD_FRAME = 0xFD2FB528;

  private final String title;

  FileCompression(String title) {
    this.title = title;
  }

  public static FileCompression detect(Source source, InputFile file, byte[] head)
      throws IOException {
    String start = new String(head, ISO_8859_1);
    String name = file.name();
    int magic = firstFrame(source, file, head);
    boolean hidesItsFrame = Lz4Frames.isSkippable(magic) || (head.length > 0 && head.length < 4);
    // A download that failed at once leaves a stub, and that is no empty graph.
    if (start.startsWith("\u001f\u008b") || (head.length < 2 && name.endsWith(".gz"))) {
      return GZIP;
    } else if (start.matches("(?s)BZh[1-9](1AY&|\u0017rE8).*")
        || (head.length < 8 && name.endsWith(".bz2"))) {
      return BZIP2;
    } else if (start.startsWith("\u00fd7zXZ\0") || (head.length < 6 && name.endsWith(".xz"))) {
      return XZ;
    } else if (Lz4Frames.starts(magic) || (hidesItsFrame && name.endsWith(".lz4"))) {
      return LZ4_FRAMES;
    } else if (magic == ZSTD_FRAME
        || Lz4Frames.isSkippable(magic)
        || (hidesItsFrame && name.endsWith(".zst"))) {
      return ZSTD;
    } else if (start.startsWith("\u00ff\u0006\0\0sNaPpY")) {
      return SNAPPY_FRAMES;
    } else if (isText(head) || name.matches("(?s).*\\.(gz|bz2|xz|zst)")) {
      return NONE;
    } else if (name.endsWith(".lz4") || name.endsWith(".snappy")) {
      return name.endsWith(".lz4") ? LZ4_BLOCKS : SNAPPY_BLOCKS;
    }
    return source.codecFor(name).isPresent() ? HADOOP_CODEC : NONE;
  }

  /** Returns a file's first four bytes, or those of an LZ4 frame that follows skippable ones. */
  private static int firstFrame(Source source, InputFile file, byte[] head) throws IOException {
    ByteBuffer frame =
        ByteBuffer.wrap(Arrays.copyOf(head, Long.BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    int magic = frame.getInt(0);
    for (long at = 0; Lz4Frames.isSkippable(frame.getInt(0)); ) {
      at += Long.BYTES + Integer.toUnsignedLong(frame.getInt(Integer.BYTES));
      if (at + Long.BYTES > file.length()) {
        return magic;
      }
      try (InputStream in = source.open(file.uri(), at)) {
        ByteStreams.readFully(in, frame.array());
      }
    }
    return Lz4Frames.starts(frame.getInt(0)) ? frame.getInt(0) : magic;
  }

  /** Returns the plain bytes. Reading them throws {@link BadLineException} at damaged data. */
  public InputStream decompress(Source source, InputFile file, InputStream raw) {
    return this == NONE ? raw : new Decompressed(raw, title, members(source, file));
  }

  private Members members(Source source, InputFile file) {
    return switch (this) {
      case NONE -> Members.single(in -> in);
      case GZIP -> Members.padded(GzipCompressorInputStream::new);
      case BZIP2 -> Members.padded(BZip2CompressorInputStream::new);
      case XZ -> Members.single(in -> new XZInputStream(in, XZ_MEMORY_KIB));
      case ZSTD -> Members.single(ZstdFrames::open);
      case LZ4_FRAMES -> new Lz4Frames();
      case SNAPPY_FRAMES -> Members.single(FramedSnappyCompressorInputStream::new);
      case LZ4_BLOCKS -> Members.single(in -> new HadoopBlocks(in, new Lz4Decompressor()));
      case SNAPPY_BLOCKS -> Members.single(in -> new HadoopBlocks(in, new SnappyDecompressor()));
      case HADOOP_CODEC -> Members.single(in -> codec(source, file.name()).decode(in));
    };
  }

  private static Source.Decoder codec(Source source, String name) throws IOException {
    return source
        .codecFor(name)
        .orElseThrow(
            () -> new InputException(name + ": the cluster's nodes lack the codec for it"));
  }

  /** A tool may have unpacked a file and kept its name. */
  private static boolean isText(byte[] head) {

    // Every zlib stream that Hadoop writes starts with an x, and a byte that follows from it.
    boolean zlib =
        head.length > 0
            && head[0] == 'x'
            && (head.length == 1 || (('x' << 8) | (head[1] & 0xFF)) % 31 == 0);
    int whole = head.length;
    while (whole > 0 && head.length - whole < 3 && head[whole - 1] < 0) {
      whole--;
    }
    return !zlib && !Bytes.contains(head, (byte) 0) && Utf8.isWellFormed(head, 0, whole);
  }
}
