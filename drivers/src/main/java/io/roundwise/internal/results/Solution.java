package io.roundwise.internal.results;

import io.roundwise.internal.output.AnswerWriter;
import io.roundwise.internal.pictures.Picture;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A written answer, with what the summary and the report say of it.
 *
 * @param valueName such as "Matched edges"
 * @param quality how good the answer is proved to be
 * @param guarantee what the algorithm promises on any input, or empty
 * @param why sentences on why this algorithm ran
 */
public record Solution(
    String algorithm,
    AnswerWriter.Written answer,
    String valueName,
    @Nullable Quality quality,
    String guarantee,
    List<String> why,
    Supplier<Optional<Picture>> picture) {
  /** For lines of which nothing is proved or promised. */
  public Solution(
      String algorithm,
      AnswerWriter.Written answer,
      String valueName,
      List<String> why,
      Supplier<Optional<Picture>> picture) {
    this(algorithm, answer, valueName, null, "", why, picture);
  }
}
