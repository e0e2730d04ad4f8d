package io.roundwise.internal.registry;

import io.roundwise.internal.formats.AnswerWriter;
import org.jspecify.annotations.Nullable;

/** The algorithm that ran, its answer as part files, and how good that is proved to be. */
public record Solution(String algorithm, AnswerWriter.Written answer, @Nullable Quality quality) {
  public Solution(String algorithm, AnswerWriter.Written answer) {
    this(algorithm, answer, null);
  }
}
