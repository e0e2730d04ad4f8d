package io.roundwise.internal.generate;

import io.roundwise.mpc.Randomness;
import java.io.Serializable;

/** A random permutation of 0 to {@code size - 1} that needs no table: a Feistel network. */
record Shuffle(long size, Randomness random) implements Serializable {
  private static final int ROUNDS = 4;

  long apply(long index) {
    int halfBits = (Long.SIZE - Long.numberOfLeadingZeros(size - 1) + 1) / 2;
    long mask = (1L << halfBits) - 1;
    long value = index;
    // The network permutes up to four times as many numbers; walking its cycle comes back in range.
    do {
      long left = value >>> halfBits;
      long right = value & mask;
      for (int round = 0; round < ROUNDS; round++) {
        long mixed = left ^ (random.hash(right * ROUNDS + round) & mask);
        left = right;
        right = mixed;
      }
      value = (left << halfBits) | right;
    } while (value >= size);
    return value;
  }
}
