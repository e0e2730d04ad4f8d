package io.roundwise.internal.html;

import com.google.common.html.HtmlEscapers;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.phrases.Phrases;

/** Text and numbers as they stand in HTML. */
final class Markup {
  private Markup() {}

  static String text(String raw) {
    return HtmlEscapers.htmlEscaper().escape(Phrases.printable(raw));
  }

  /** Returns the start of a text that might be long. */
  static String text(String raw, int mostCharacters) {
    return raw.codePointCount(0, raw.length()) <= mostCharacters
        ? text(raw)
        : text(raw.substring(0, raw.offsetByCodePoints(0, mostCharacters - 1))) + "…";
  }

  /** Returns a coordinate with two decimals, in any locale. */
  static String number(double value) {
    return Numbers.format(Math.rint(100 * value) / 100);
  }

  /** Shapes are placed in percent, so that a chart fills any width and its text keeps its size. */
  static String percent(double share) {
    return number(100 * share) + "%";
  }
}
