package io.roundwise.internal.engine;

import io.roundwise.internal.engine.storage.Segment;
import io.roundwise.mpc.LedgerEntry;
import java.util.List;

/**
 * All that the round loop learns from one job. The journal stores it by the names of its
 * components.
 *
 * @param overflow who went over S and by how much, or empty if nobody did
 * @param demand the most words that a machine was sent or tried to send
 * @param reread why the input must be read again, or empty
 */
record Outcome(
    LedgerEntry entry,
    String overflow,
    long demand,
    String reread,
    List<long[]> tallies,
    List<List<Segment>> outputs) {
  /** Tells whether the outputs can be used. */
  boolean isWhole() {
    return overflow.isEmpty() && reread.isEmpty();
  }
}
