package io.roundwise.internal.input.text;

import com.google.common.io.ByteStreams;
import com.google.common.io.LittleEndianDataInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * What the {@code lz4} tool writes: frames, skippable ones, and the legacy frames of {@code -l}.
 */
final class Lz4Frames implements Members {
  private static final int FRAME = 0x184D2204;
  private static final int LEGACY_FRAME = 0x184C2102;
  private static final int SKIPPABLE_FRAME = 0x184D2A50;

  /** 8 MiB that do not compress. A legacy frame ends at a larger length, which is a new magic. */
  private static final int MOST_LEGACY_BLOCK_BYTES = (8 << 20) + (8 << 20) / 255 + 16;

  private boolean inLegacyFrame;

  static boolean starts(int magic) {
    return magic == FRAME || magic == LEGACY_FRAME;
  }

  /** zstd has the same skippable frames. */
  static boolean isSkippable(int magic) {
    return (magic & ~0xF) == SKIPPABLE_FRAME;
  }

  @Override
  public @Nullable InputStream open(InputStream in, boolean isFirst) throws IOException {
    LittleEndianDataInputStream words = new LittleEndianDataInputStream(in);
    in.mark(Integer.BYTES);
    if (in.read() < 0) {
      return null;
    }
    in.reset();
    int word = words.readInt();
    if (inLegacyFrame && word > 0 && word <= MOST_LEGACY_BLOCK_BYTES) {
      byte[] block = new byte[word];
      words.readFully(block);
      return new BlockLZ4CompressorInputStream(new ByteArrayInputStream(block));
    }
    inLegacyFrame = word == LEGACY_FRAME;
    if (isSkippable(word)) {
      long length = Integer.toUnsignedLong(words.readInt());
      // Read and not skipped, since a file lets one skip beyond its end.
      if (ByteStreams.exhaust(ByteStreams.limit(in, length)) < length) {
        throw new EOFException();
      }
    } else if (!inLegacyFrame) {
      in.reset();
      return new FramedLZ4CompressorInputStream(in);
    }
    return InputStream.nullInputStream();
  }
}
