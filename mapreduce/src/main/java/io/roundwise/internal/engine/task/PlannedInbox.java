package io.roundwise.internal.engine.task;

import io.roundwise.internal.engine.storage.Block;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An inbox: in a map task it feeds the shuffle, and in a reduce task it holds one machine's mail.
 */
final class PlannedInbox<T> implements Inbox<T> {
  private final int index;
  private final RecordType<T> type;
  private final Meter meter;
  private final RowBuilder<T> scratch;
  private final List<byte[]> packedBlocks = new ArrayList<>();
  private @Nullable ShuffleBuffer shuffle;
  private @Nullable Records<T> received;

  PlannedInbox(int index, RecordType<T> type, Meter meter) {
    this.index = index;
    this.type = type;
    this.meter = meter;
    this.scratch = type.newRow();
  }

  @Override
  public void send(long machine, T message) {
    send(machine, scratch.set(message));
  }

  @Override
  public void send(long machine, Row<T> message) {
    if (shuffle == null) {
      throw new IllegalStateException("only a Mapper sends; a machine writes to an output");
    }
    if (meter.admit(message.words())) {
      shuffle.add(index, type, machine, message);
    }
  }

  @Override
  public Records<T> received() {
    if (received == null) {
      throw new IllegalStateException("only a machine receives, inside Plan.compute");
    }
    return received;
  }

  RecordType<T> type() {
    return type;
  }

  void connect(ShuffleBuffer buffer) {
    shuffle = buffer;
  }

  void receive(byte[] block) {
    packedBlocks.add(block);
  }

  /** Blocks wait packed until all have come, so that the array is allocated once. */
  void unpack() {
    int total = 0;
    for (byte[] block : packedBlocks) {
      total += Block.wordsIn(block, ShuffleBuffer.HEADER_BYTES);
    }
    long[] words = new long[total];
    int filled = 0;
    for (byte[] block : packedBlocks) {
      filled = Block.unpack(type, block, ShuffleBuffer.HEADER_BYTES, words, filled);
    }
    packedBlocks.clear();
    received = new Records<>(type, words, total);
  }

  void clear() {
    packedBlocks.clear();
    received = null;
  }
}
