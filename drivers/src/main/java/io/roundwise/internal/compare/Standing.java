package io.roundwise.internal.compare;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import io.roundwise.internal.engine.TooLargeSpaceException;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.internal.results.RunRecord;
import io.roundwise.internal.shared.UnsuitableGraphException;
import io.roundwise.mpc.RunException;
import io.roundwise.mpc.SpaceException;
import org.jspecify.annotations.Nullable;

/**
 * How an entrant did.
 *
 * @param run null unless it is done
 * @param note why it is not done, or what {@code auto} chose
 */
record Standing(Entrant entrant, Status status, @Nullable RunRecord run, String note) {
  enum Status {
    DONE,
    DOES_NOT_FIT,
    FAILED;

    @Override
    public String toString() {
      return Ascii.toLowerCase(name()).replace('_', ' ');
    }
  }

  static Standing done(Entrant entrant, RunRecord run) {
    boolean chose = !run.algorithm().equals(entrant.algorithm());
    return new Standing(entrant, Status.DONE, run, chose ? "ran " + run.algorithm() : "");
  }

  static Standing stopped(Entrant entrant, Throwable fault) {
    return new Standing(
        entrant,
        doesNotFit(fault) ? Status.DOES_NOT_FIT : Status.FAILED,
        null,
        Phrases.printable(
            fault instanceof RunException
                ? Strings.nullToEmpty(fault.getMessage())
                : Phrases.cause(fault)));
  }

  /** Tells whether a fault lies in an algorithm's needs, and not in the input or the machine. */
  static boolean doesNotFit(Throwable fault) {
    return fault instanceof SpaceException
        || fault.getCause() instanceof UnsuitableGraphException
        || fault.getCause() instanceof TooLargeSpaceException;
  }

  boolean isDone() {
    return run != null;
  }

  /** Returns the reason or the choice, behind the status if it is not done. */
  String remark() {
    return isDone() ? note : status + ": " + note;
  }
}
