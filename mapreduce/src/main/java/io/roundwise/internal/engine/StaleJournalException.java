package io.roundwise.internal.engine;

import io.roundwise.mpc.RunException;

/** The round loop asked for another round than the one that the journal holds. */
public final class StaleJournalException extends RunException {

  StaleJournalException(String round) {
    super(round + " is not the one that the earlier run did, as happens after an upgrade");
  }
}
