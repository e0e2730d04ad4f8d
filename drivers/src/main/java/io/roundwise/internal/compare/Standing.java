package io.roundwise.internal.compare;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import io.roundwise.Result;
import io.roundwise.internal.engine.TooLargeSpaceException;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.internal.shared.UnsuitableGraphException;
import io.roundwise.mpc.LedgerEntry;
import io.roundwise.mpc.RunException;
import io.roundwise.mpc.SpaceException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * How an entrant did.
 *
 * @param result null unless it is done
 * @param note why it is not done, or what {@code auto} chose
 */
record Standing(Entrant entrant, Status status, @Nullable Result result, String note) {
  enum Status {
    DONE,
    DOES_NOT_FIT,
    FAILED;

    @Override
    public String toString() {
      return Ascii.toLowerCase(name()).replace('_', ' ');
    }
  }

  static Standing done(Entrant entrant, Result result) {
    boolean chose = !result.algorithm().equals(entrant.algorithm());
    return new Standing(entrant, Status.DONE, result, chose ? "ran " + result.algorithm() : "");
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
    return result != null;
  }

  long rounds() {
    return requireNonNull(result).rounds().size();
  }

  long words() {
    return requireNonNull(result).rounds().stream().mapToLong(LedgerEntry::totalWords).sum();
  }

  long millis() {
    return requireNonNull(result).rounds().stream().mapToLong(LedgerEntry::millis).sum();
  }

  BigDecimal value() {
    return requireNonNull(result).value();
  }

  /** Returns the reason or the choice, behind the status if it is not done. */
  String remark() {
    return isDone() ? note : status + ": " + note;
  }
}
