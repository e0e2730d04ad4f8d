package io.roundwise.internal.engine.task;

import com.google.common.base.Strings;
import com.google.common.base.Throwables;
import io.roundwise.internal.engine.storage.DamagedWorkException;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.RereadException;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.SpaceException;
import java.io.Serializable;

/**
 * Why a task gave up. Running it again would end the same way, so the task ends normally and
 * reports this instead of failing.
 *
 * @param trace the stack trace of a bug, else empty
 */
public record Fault(Kind kind, String message, String trace) implements Serializable {
  public enum Kind {
    OVERFLOW,
    /** On the last line that the task counted. */
    BAD_LINE,
    BAD_INPUT,
    REREAD,
    DAMAGED_WORK,
    BUG,
    /** Another task had a fault already. */
    SKIPPED
  }

  static Fault of(Kind kind, String message) {
    return new Fault(kind, message, "");
  }

  static Fault of(RuntimeException thrown) {
    String message = Strings.nullToEmpty(thrown.getMessage());
    if (thrown instanceof SpaceException) {
      return of(Kind.OVERFLOW, message);
    } else if (thrown instanceof BadLineException) {
      return of(Kind.BAD_LINE, message);
    } else if (thrown instanceof RereadException) {
      return of(Kind.REREAD, message);
    } else if (thrown instanceof InputException) {
      return of(Kind.BAD_INPUT, message);
    } else if (thrown instanceof DamagedWorkException) {
      return of(Kind.DAMAGED_WORK, message);
    }
    return new Fault(Kind.BUG, Phrases.cause(thrown), Throwables.getStackTraceAsString(thrown));
  }
}
