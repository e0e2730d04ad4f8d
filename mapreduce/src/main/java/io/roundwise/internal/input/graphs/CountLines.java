package io.roundwise.internal.input.graphs;

import static io.roundwise.internal.phrases.Phrases.grouped;
import static io.roundwise.internal.phrases.Phrases.quoted;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Longs;
import io.roundwise.internal.input.files.Sample;
import io.roundwise.mpc.InputException;
import java.util.List;

/** Reads the lines in which a format declares its size. */
final class CountLines {
  static final Splitter WORDS = Splitter.on(CharMatcher.anyOf(" \t")).omitEmptyStrings();

  private CountLines() {}

  static List<String> words(Sample.Line line) {
    return WORDS.splitToList(line.latin1());
  }

  /** Returns the first line that is no comment, which must have between so many words. */
  static Sample.Line firstData(Sample sample, String expected, int fewest, int most) {
    Sample.Line line =
        sample.lines().stream()
            .filter(each -> !each.latin1().isBlank() && !each.latin1().strip().startsWith("%"))
            .findFirst()
            .orElseThrow(() -> missing(sample, "a line of " + expected));
    if (words(line).size() < fewest || words(line).size() > most) {
      throw sample.fault(
          line, "expected " + expected + "; if this is another format, give --format");
    }
    return line;
  }

  static InputException missing(Sample sample, String what) {
    return InputException.at(sample.text().file().name(), 1, "the header lacks " + what);
  }

  static long vertices(Sample sample, Sample.Line line, String word) {
    long vertices = count(sample, line, word);
    if (vertices > GraphLayout.Declared.MAX_VERTICES) {
      throw sample.fault(
          line,
          "%s vertices are above the limit of %s"
              .formatted(grouped(vertices), grouped(GraphLayout.Declared.MAX_VERTICES)));
    }
    return vertices;
  }

  static long count(Sample sample, Sample.Line line, String word) {
    Long count = Longs.tryParse(word);
    if (count == null || count < 0 || count > Long.MAX_VALUE / 4) {
      throw sample.fault(
          line, "the header's " + quoted(word) + " is not a count within the limit of 2^61");
    }
    return count;
  }
}
