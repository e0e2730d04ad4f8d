package io.roundwise.internal.engine.task;

import static com.google.common.base.Preconditions.checkArgument;

import io.roundwise.internal.engine.storage.Block;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Row;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Gathers a map task's messages into one block per machine and inbox, within a fixed budget. */
final class ShuffleBuffer {
  /** The number of the inbox stands before each packed block. */
  static final int HEADER_BYTES = 1;

  /** What an open block costs besides its array, in words. */
  private static final int BLOCK_OVERHEAD = 10;

  private static final int MOST_INDEXED_MACHINES = 1 << 16;

  private final List<Long2ObjectOpenHashMap<Block>> openBlocks = new ArrayList<>();

  /** The same blocks by machine, for each inbox, unless the machines are too many. */
  private final @Nullable Block[][] byMachine;

  private final long machines;
  private final long budget;
  private final BlockSender sender;
  private byte[] packed = new byte[0];
  private long allocated;
  private long wordsSent;

  ShuffleBuffer(int inboxes, long machines, long budget, BlockSender sender) {
    for (int i = 0; i < inboxes; i++) {
      openBlocks.add(new Long2ObjectOpenHashMap<>());
    }
    this.byMachine = new Block[inboxes][machines <= MOST_INDEXED_MACHINES ? (int) machines : 0];
    this.machines = machines;
    this.budget = budget;
    this.sender = sender;
  }

  void add(int inbox, RecordType<?> type, long machine, Row<?> message) {
    Block block =
        machine >= 0 && machine < byMachine[inbox].length ? byMachine[inbox][(int) machine] : null;
    if (block == null) {
      block = blockFor(inbox, type, machine);
    }
    allocated -= block.capacity();
    block.add(message);
    allocated += block.capacity();
    if (block.words() >= Block.FULL_WORDS) {
      send(inbox, machine, block);
    }
    if (allocated > budget) {
      flush();
    }
  }

  void flush() {
    for (int inbox = 0; inbox < openBlocks.size(); inbox++) {
      for (Long2ObjectMap.Entry<Block> open : openBlocks.get(inbox).long2ObjectEntrySet()) {
        if (open.getValue().words() > 0) {
          send(inbox, open.getLongKey(), open.getValue());
        }
      }
      openBlocks.get(inbox).clear();
      Arrays.fill(byMachine[inbox], null);
    }
    allocated = 0;
  }

  long wordsSent() {
    return wordsSent;
  }

  private Block blockFor(int inbox, RecordType<?> type, long machine) {
    Block block = openBlocks.get(inbox).get(machine);
    if (block == null) {
      checkArgument(
          machine >= 0 && machine < machines,
          "a message for machine %s, but the round declares %s machines",
          machine,
          machines);
      block = new Block(type);
      openBlocks.get(inbox).put(machine, block);
      allocated += BLOCK_OVERHEAD + block.capacity();
    }
    if (machine < byMachine[inbox].length) {
      byMachine[inbox][(int) machine] = block;
    }
    return block;
  }

  private void send(int inbox, long machine, Block block) {
    if (packed.length < HEADER_BYTES + block.maxPackedBytes()) {
      packed = new byte[HEADER_BYTES + 2 * block.maxPackedBytes()];
    }
    wordsSent += block.words();
    packed[0] = (byte) inbox;
    int length = block.packAndClear(packed, HEADER_BYTES);
    Uncheck.run(() -> sender.send(machine, packed, length));
  }
}
