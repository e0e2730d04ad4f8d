package io.roundwise.internal.input.columnar;

import io.airlift.compress.snappy.SnappyDecompressor;
import java.io.IOException;
import org.xerial.snappy.Snappy;

/**
 * Unpacks Snappy, which is most of the time of reading most Parquet files, with Hadoop's native
 * library where that loads.
 */
final class SnappyPages {
  private static final boolean IS_NATIVE = loadsNatively();

  private SnappyPages() {}

  /**
   * Both arrays are used from one offset. Returns the page's plain size, and unpacks it only if
   * that is as expected.
   */
  static int unpack(byte[] packed, int at, int length, byte[] plain, int size) throws IOException {
    if (!IS_NATIVE) {
      return new SnappyDecompressor().decompress(packed, at, length, plain, at, size);
    }
    int stated = Snappy.uncompressedLength(packed, at, length);
    return stated == size ? Snappy.uncompress(packed, at, length, plain, at) : stated;
  }

  private static boolean loadsNatively() {
    try {
      return Snappy.maxCompressedLength(1) > 0;
    } catch (Error missing) {
      // The library throws an Error of its own, whose class may be missing too.
      return false;
    }
  }
}
