package io.roundwise.internal.input.text;

import io.airlift.compress.MalformedInputException;
import io.roundwise.internal.phrases.Phrases;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.MemoryLimitException;

/**
 * Plain bytes. It tells damaged data, which no retry can mend, from a failure to read it, which one
 * may.
 */
final class Decompressed extends BulkInputStream {
  private static final int BUFFER_BYTES = 1 << 16;

  private final InputStream raw;
  private final String format;
  private final InputStream buffered;
  private final Members members;
  private @Nullable InputStream member;
  private boolean started;
  private boolean readFailed;

  Decompressed(InputStream raw, String format, Members members) {
    this.raw = raw;
    this.format = format;
    this.members = members;
    InputStream watched =
        new FilterInputStream(raw) {
          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            readFailed = true;
            int count = in.read(bytes, offset, length);
            readFailed = false;
            return count;
          }
        };
    this.buffered =
        new BufferedInputStream(watched, BUFFER_BYTES) {
          @Override
          public void close() {} // Each member's decoder would close the file.
        };
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    try {
      return readMembers(bytes, offset, length);
    } catch (IOException
        | IndexOutOfBoundsException
        | IllegalArgumentException
        | MalformedInputException e) {
      if (readFailed) {
        throw e;
      }
      String cause = Phrases.cause(e);
      if (e instanceof MemoryLimitException || cause.contains("requires too much memory")) {
        throw new BadLineException(
            "the %s data has a longer window than can be read here; unpack it, or pack it with the default settings"
                .formatted(format));
      }
      boolean cutOff =
          e instanceof EOFException
              || cause.matches("(?i).*(Truncated|(Premature|Unexpected) end).*");
      throw new BadLineException(
          "the %s data is %s".formatted(format, cutOff ? "cut off" : "damaged (" + cause + ")"));
    }
  }

  private int readMembers(byte[] bytes, int offset, int length) throws IOException {
    if (!started) {
      member = members.open(buffered, /* isFirst= */ true);
      started = true;
    }
    while (member != null) {
      int count = member.read(bytes, offset, length);
      if (count >= 0) {
        return count;
      }
      member.close();
      member = members.open(buffered, /* isFirst= */ false);
    }
    return -1;
  }

  @Override
  public void close() throws IOException {
    try (raw) {
      if (member != null) {
        member.close(); // Some decoders hold native memory.
      }
    }
  }
}
