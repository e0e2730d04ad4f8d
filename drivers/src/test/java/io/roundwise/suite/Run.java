package io.roundwise.suite;

import io.roundwise.mpc.LedgerEntry;
import java.util.List;
import java.util.Objects;

/** An answer that has passed its suite's check, with what the run recorded. */
public record Run(Solved answer, List<LedgerEntry> ledger, List<String> notes) {
  /** Returns a count of the ledger, from every job of a name that has it. */
  public List<Long> series(String round, String count) {
    return ledger.stream()
        .filter(e -> e.name().equals(round) && !e.overflowed())
        .map(e -> e.counts().get(count))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Cuts the ledger off at the first job of a name. */
  public Run before(String round) {
    return new Run(answer, ledger.stream().takeWhile(e -> !e.name().equals(round)).toList(), notes);
  }
}
