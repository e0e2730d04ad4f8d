package io.roundwise;

import io.roundwise.internal.results.RunRecord;
import io.roundwise.mpc.LedgerEntry;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * What {@code _run.json} says of a finished run. The answer itself is in the part files beside it.
 */
public final class Result {
  private final RunRecord run;

  Result(RunRecord run) {
    this.run = run;
  }

  /**
   * Returns the algorithm that ran, which for {@code auto} is the one it chose, or the program's
   * name.
   */
  public String algorithm() {
    return run.algorithm();
  }

  /** Returns the answer's value, such as the number of matched edges. */
  public BigDecimal value() {
    return run.value();
  }

  /** Returns a value that no answer betters, if the run proved one. */
  public Optional<BigDecimal> bound() {
    return Optional.ofNullable(run.bound());
  }

  /** Returns S in words. */
  public long space() {
    return run.space();
  }

  /** Returns the ledger: every job of the run, reading and writing included. */
  public List<LedgerEntry> rounds() {
    return List.copyOf(run.rounds());
  }

  /** Returns the lines that the command line prints at the end. Their wording may change. */
  public List<String> summary() {
    return run.summary();
  }

  @Override
  public String toString() {
    return String.join("\n", summary());
  }
}
