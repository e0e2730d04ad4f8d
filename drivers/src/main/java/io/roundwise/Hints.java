package io.roundwise;

import static io.roundwise.internal.phrases.Phrases.counted;
import static io.roundwise.internal.phrases.Phrases.grouped;

import com.google.common.base.Strings;
import io.roundwise.mpc.LedgerEntry;
import io.roundwise.mpc.SpaceException;
import java.util.List;

/** What the author of a round can do about a full machine. */
final class Hints {
  private Hints() {}

  /** A refusal that already names an S needs no hint. */
  static SpaceException addTo(SpaceException fault, List<LedgerEntry> ledger, long space) {
    if (Strings.nullToEmpty(fault.getMessage()).contains("--space")) {
      return fault;
    }
    SpaceException hinted =
        new SpaceException(fault.getMessage() + ".\nHint: " + afterOverflow(ledger, space));
    hinted.setStackTrace(fault.getStackTrace());
    return hinted;
  }

  /** Reads the likely cause off the last job's loads. */
  private static String afterOverflow(List<LedgerEntry> ledger, long space) {
    LedgerEntry last = ledger.isEmpty() ? null : ledger.get(ledger.size() - 1);
    if (last == null || !last.overflowed()) {
      return "a broadcast, and all that the driver collects, must fit one machine. Sample or shrink the data first, or raise --space.";
    }
    if (last.machines() == 0 || last.received().most() < space) {
      return "S also limits what one machine writes, and what a Mapper makes of one record. Give each less to do, or make the copies over several rounds.";
    }
    if (last.machines() == 1) {
      return "one machine was sent everything. Declare more in plan.compute and spread the messages over them, or send only a sample.";
    }
    return 2 * last.received().median() > space
        ? "most of the %s machines are over half full. Use more machines, or send fewer words."
            .formatted(grouped(last.machines()))
        : ("the median machine got %s, so the load is skewed. Split a heavy key, such as a hub, over several machines;"
                + " if it was only bad luck, call plan.retryOnOverflow().")
            .formatted(counted(last.received().median(), "word"));
  }
}
