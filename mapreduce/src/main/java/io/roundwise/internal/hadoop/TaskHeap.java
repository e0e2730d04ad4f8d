package io.roundwise.internal.hadoop;

import static io.roundwise.internal.phrases.Phrases.grouped;

import com.google.common.math.LongMath;
import io.roundwise.internal.engine.TooLargeSpaceException;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.Space;
import java.math.RoundingMode;
import java.util.function.Function;

/** How a task's heap is shared out between a machine's words and Hadoop's buffers. */
record TaskHeap(long bytes) {
  static final long MEGABYTE = 1 << 20;

  /** The fraction that holds the sort buffer in a map task, or fetched blocks in a reduce task. */
  static final float SHUFFLE_SHARE = 0.2f;

  /** A word in the inbox, a copy to sort with, and a hash table caught while it doubles. */
  private static final int BYTES_PER_WORD = 56;

  private static final long FIXED_BYTES = 32 * MEGABYTE;

  /** An inbox is one array. */
  private static final long MAX_SPACE = 1L << 30;

  /** Returns the smallest heap for machines of this S. */
  static TaskHeap holding(long space) {
    double machine = (double) space * BYTES_PER_WORD;
    return new TaskHeap((long) Math.ceil((machine + FIXED_BYTES) / (1.0 - SHUFFLE_SHARE)) + 1);
  }

  /** Returns the largest S that this heap holds. */
  long maxSpace() {
    long forMachine = (long) (bytes * (1.0 - SHUFFLE_SHARE)) - FIXED_BYTES;
    return Math.min(MAX_SPACE, Math.max(Space.FLOOR, forMachine / BYTES_PER_WORD));
  }

  /** Returns what a map task may buffer before it hands blocks to Hadoop, in words. */
  long bufferWords() {
    return Math.min(4 << 20, bytes / 16 / Long.BYTES);
  }

  int maxSortMegabytes() {
    return (int) Math.max(1, (long) (bytes * SHUFFLE_SHARE) / MEGABYTE);
  }

  long megabytes() {
    return LongMath.divide(bytes, MEGABYTE, RoundingMode.CEILING);
  }

  /** Returns the -Xmx of a JVM that reports this heap, which is less by a survivor space. */
  long megabytesToAskFor() {
    return megabytes() * 5 / 4;
  }

  /** Refuses an S that this heap cannot hold. The remedy is told the heap that would. */
  void admit(long space, Function<TaskHeap, String> remedy) {
    if (space > MAX_SPACE) {
      throw new InputException(
          "S = %s words is above the limit of %s; lower --space"
              .formatted(grouped(space), grouped(MAX_SPACE)),
          new TooLargeSpaceException());
    }
    if (space > maxSpace()) {
      throw new InputException(
          "S = %s words is more than a task's heap of %s MB holds; lower --space to %d, or %s"
              .formatted(
                  grouped(space), grouped(megabytes()), maxSpace(), remedy.apply(holding(space))),
          new TooLargeSpaceException());
    }
  }
}
