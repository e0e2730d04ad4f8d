package io.roundwise.internal.input.sets;

import io.roundwise.internal.input.survey.Account;
import io.roundwise.internal.input.survey.Ids;

/** Takes the sets that a format's parser finds. */
public interface SetSink {
  Ids ids();

  Account account();

  void addItem(long item);

  void endSet();

  /** Takes the hash of a set's key, where a key must not come back after another. */
  void addKey(long hash);
}
