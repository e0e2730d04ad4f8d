package io.roundwise.internal.input.graphs;

import static io.roundwise.internal.phrases.Phrases.grouped;
import static io.roundwise.internal.phrases.Phrases.quoted;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Longs;
import io.roundwise.internal.input.files.Sample;
import io.roundwise.mpc.InputException;
import java.util.List;

/** The line in which a format declares its size. */
record CountLine(Sample sample, Sample.Line line, List<String> words) {
  static final Splitter WORDS = Splitter.on(CharMatcher.anyOf(" \t")).omitEmptyStrings();

  static CountLine of(Sample sample, Sample.Line line) {
    return new CountLine(sample, line, WORDS.splitToList(line.latin1()));
  }

  /** Takes the first line that is no comment, which must have between so many words. */
  static CountLine first(Sample sample, String expected, int fewest, int most) {
    CountLine first =
        sample.lines().stream()
            .filter(each -> !each.latin1().isBlank() && !each.latin1().strip().startsWith("%"))
            .findFirst()
            .map(line -> of(sample, line))
            .orElseThrow(() -> missing(sample, "a line of " + expected));
    if (first.words.size() < fewest || first.words.size() > most) {
      throw first.fault("expected " + expected + "; if this is another format, give --format");
    }
    return first;
  }

  static InputException missing(Sample sample, String what) {
    return InputException.at(sample.text().file().name(), 1, "the header lacks " + what);
  }

  long vertices(int word) {
    long most = GraphLayout.Declared.MAX_VERTICES;
    if (count(word) > most) {
      throw fault(
          "%s vertices are above the limit of %s".formatted(grouped(count(word)), grouped(most)));
    }
    return count(word);
  }

  long count(int word) {
    Long count = Longs.tryParse(words.get(word));
    if (count == null || count < 0 || count > Long.MAX_VALUE / 4) {
      throw fault(
          "the header's " + quoted(words.get(word)) + " is not a count within the limit of 2^61");
    }
    return count;
  }

  InputException fault(String cause) {
    return sample.fault(line, cause);
  }
}
