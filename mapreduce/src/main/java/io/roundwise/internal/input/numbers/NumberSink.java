package io.roundwise.internal.input.numbers;

import io.roundwise.internal.input.survey.Account;

/** Takes the rows that a format's parser finds. */
public interface NumberSink {
  Account account();

  /** The array is used again for the next row. */
  void addRow(double[] values);

  /**
   * Is shown a number of at least 10^15 before its row is added. Returns what is wrong with it, or
   * nothing.
   */
  String faultOfLarge(double value, String cell);
}
