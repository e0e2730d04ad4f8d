package io.roundwise.internal.input.text;

import io.roundwise.internal.engine.storage.Source;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Opens the compressed streams that follow each other in a file. */
@FunctionalInterface
interface Members {
  /** Returns the next member's plain bytes, or null at the end. The stream supports marks. */
  @Nullable InputStream open(InputStream in, boolean isFirst) throws IOException;

  /** For a decoder that reads the whole file itself. */
  static Members single(Source.Decoder decoder) {
    return (in, isFirst) -> isFirst ? decoder.decode(in) : null;
  }

  /** Tapes and block devices leave zeros after a member. At least one member must be there. */
  static Members padded(Source.Decoder decoder) {
    return (in, isFirst) -> isFirst || hasMoreThanZeros(in) ? decoder.decode(in) : null;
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
}
