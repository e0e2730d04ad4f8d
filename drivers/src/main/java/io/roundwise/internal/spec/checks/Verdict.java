package io.roundwise.internal.spec.checks;

/** What a check found. */
public sealed interface Verdict {
  /**
   * The answer passed.
   *
   * @param notProved what a reader might take for granted, and should not
   */
  record Passed(String proved, String notProved) implements Verdict {}

  /**
   * The answer is wrong.
   *
   * @param template a sentence in which {a} and {b} stand for the two vertices
   */
  record Refuted(String template, long a, long b) implements Verdict {
    public Refuted(String sentence) {
      this(sentence, 0, 0);
    }
  }
}
