package io.roundwise.internal.engine.task;

import io.roundwise.mpc.Total;

/** The part files that a job writes, and the value that their lines add up to. */
public record AnswerText(TextOutput text, Total value) {
  public AnswerText(IoPlan plan, boolean byLargest) {
    this(
        plan.textOutput(),
        byLargest ? plan.largest("largest line") : plan.total("value of the lines"));
  }

  public void endLine(double share) {
    text.endLine();
    value.add(share);
  }
}
