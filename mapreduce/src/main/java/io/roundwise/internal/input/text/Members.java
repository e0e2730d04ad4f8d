package io.roundwise.internal.input.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The plain bytes of compressed streams that follow each other in a file. */
final class Members extends BulkInputStream {
  private final InputStream in;
  private final Next next;
  private @Nullable InputStream member;

  @FunctionalInterface
  interface Next {
    /** Returns the next member's plain bytes, or null at the end. The stream supports marks. */
    @Nullable InputStream open(InputStream in) throws IOException;
  }

  private Members(InputStream compressed, Next first, Next next) throws IOException {
    this.in =
        new FilterInputStream(compressed) {
          @Override
          public void close() {} // Each member's decoder would close the file.
        };
    this.next = next;
    this.member = first.open(in);
  }

  Members(InputStream compressed, Next next) throws IOException {
    this(compressed, next, next);
  }

  /** Tapes and block devices leave zeros after a member. At least one member must be there. */
  static Members padded(InputStream compressed, Next decoder) throws IOException {
    return new Members(compressed, decoder, in -> hasMoreThanZeros(in) ? decoder.open(in) : null);
  }

  private static boolean hasMoreThanZeros(InputStream in) throws IOException {
    int first;
    do {
      in.mark(1);
      first = in.read();
    } while (first == 0);
    in.reset();
    return first > 0;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    while (member != null) {
      int count = member.read(bytes, offset, length);
      if (count >= 0) {
        return count;
      }
      member.close();
      member = next.open(in);
    }
    return -1;
  }

  @Override
  public void close() throws IOException {
    if (member != null) {
      member.close();
    }
  }
}
