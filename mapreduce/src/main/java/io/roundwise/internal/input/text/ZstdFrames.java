package io.roundwise.internal.input.text;

import com.github.luben.zstd.ZstdInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;

/** Reads zstd frames. A cluster may put zstd-jni 1.4 first, so this needs nothing newer. */
final class ZstdFrames {
  /** The most that {@code zstd --long} writes. A frame takes only what it asks for. */
  private static final int MOST_WINDOW_LOG = 31;

  private ZstdFrames() {}

  static InputStream open(InputStream in) throws IOException {
    ZstdInputStream frames = new ZstdInputStream(new LastByteAlone(in));
    try {
      return frames.setLongMax(MOST_WINDOW_LOG);
    } catch (NoSuchMethodError older) {
      return frames; // It reads windows of up to 128 MB.
    }
  }

  /**
   * The library accepts the end of a file if any frame has ended since its last read, even where
   * another has begun. So its last read gets one byte, which must end a frame.
   */
  private static final class LastByteAlone extends PushbackInputStream {
    LastByteAlone(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = super.read(bytes, offset, length);
      if (count > 1) {
        unread(bytes[offset + --count]);
      }
      return count;
    }
  }
}
