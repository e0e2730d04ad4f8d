package io.roundwise.internal.input;

import static com.google.common.base.Preconditions.checkState;

import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Account;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.survey.Reading;
import io.roundwise.internal.input.text.RereadException;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RunException;
import io.roundwise.mpc.Scope;
import java.util.EnumSet;
import java.util.List;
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
    Optional<T> read(Reading reading, int collisions, Scope scope);
  }

  static <T> T untilRead(Mpc mpc, ReadOptions options, Attempt<T> attempt) {
    Set<RereadException.Reason> learnt = EnumSet.noneOf(RereadException.Reason.class);
    for (int collisions = 0; collisions < MAX_HASHES; ) {
      try (Scope scope = mpc.scope()) {
        Optional<T> read = attempt.read(new Reading(options, learnt), collisions, scope);
        if (read.isPresent()) {
          return read.get();
        }
        collisions++;
      } catch (RereadException e) {
        learn(learnt, e);
      }
    }
    throw new RunException("there are too many names to tell apart by 64 bits");
  }

  static void learn(Set<RereadException.Reason> learnt, RereadException e) {
    checkState(learnt.add(e.reason()), "reading again did not help: %s", e.reason());
  }

  /**
   * Puts what was guessed and what was left out into the summary.
   *
   * @param rows how many could have had a weight, or 0 if weights do not matter
   */
  static void explain(Mpc mpc, List<TextFile> texts, Reading reading, Account account, long rows) {
    reading.notes().forEach(mpc::explain);
    texts.forEach(
        text ->
            account.add(
                Account.Entry.HEADER_LINE, Math.max(0, text.layout().header().lines() - 1)));
    account.describe(rows, reading.options().weightRule()).forEach(mpc::explain);
  }
}
