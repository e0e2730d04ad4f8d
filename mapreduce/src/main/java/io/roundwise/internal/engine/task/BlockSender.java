package io.roundwise.internal.engine.task;

import io.roundwise.internal.engine.storage.Block;
import java.io.IOException;

/** The shuffle, as a map task sees it. A machine gets blocks by split, then in sending order. */
@FunctionalInterface
public interface BlockSender {
  /** Sends the first {@code length} bytes. The array is reused afterwards. */
  void send(long machine, byte[] block, int length) throws IOException;

  /** Returns the words in a block that is being sent. */
  static int wordsIn(byte[] block) {
    return Block.wordsIn(block, ShuffleBuffer.HEADER_BYTES);
  }
}
