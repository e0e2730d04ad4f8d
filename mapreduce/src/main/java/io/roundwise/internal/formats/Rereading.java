package io.roundwise.internal.formats;

import static com.google.common.base.Preconditions.checkState;

import io.roundwise.internal.text.RereadException;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RunException;
import io.roundwise.mpc.Scope;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** Reads files until their first lines' guesses hold, and no two names share a hash. */
final class Rereading {
  /**
   * Ten billion names would need more; two names of four billion share a hash one time in three.
   */
  private static final int MAX_HASHES = 12;

  private Rereading() {}

  @FunctionalInterface
  interface Attempt<T> {
    /**
     * Returns nothing if two names share a hash. The scope releases what the attempt does not keep.
     */
    Optional<T> read(Set<RereadException.Reason> learnt, int collisions, Scope scope);
  }

  static <T> T untilRead(Mpc mpc, Attempt<T> attempt) {
    Set<RereadException.Reason> learnt = EnumSet.noneOf(RereadException.Reason.class);
    for (int collisions = 0; collisions < MAX_HASHES; ) {
      try (Scope scope = mpc.scope()) {
        Optional<T> read = attempt.read(learnt, collisions, scope);
        if (read.isPresent()) {
          return read.get();
        }
        collisions++;
      } catch (RereadException e) {
        checkState(learnt.add(e.reason()), "reading again did not help: %s", e.reason());
      }
    }
    throw new RunException("there are too many names to tell apart by 64 bits");
  }
}
