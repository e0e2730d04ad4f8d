package io.roundwise.internal.html;

import com.google.common.base.Strings;
import com.google.common.html.HtmlEscapers;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.phrases.Phrases;

/** HTML that is being written. Whatever fills a template is escaped, unless it is markup itself. */
final class Markup {
  private final StringBuilder html = new StringBuilder();

  /** Appends a template, with the next value in place of each {@code %s}. */
  Markup add(String template, Object... values) {
    Object[] spelt = new Object[values.length];
    for (int i = 0; i < values.length; i++) {
      spelt[i] = spell(values[i]);
    }
    html.append(Strings.lenientFormat(template, spelt));
    return this;
  }

  @Override
  public String toString() {
    return html.toString();
  }

  /** Returns the start of a text that might be long. */
  static String cut(String text, int mostCharacters) {
    return text.codePointCount(0, text.length()) <= mostCharacters
        ? text
        : text.substring(0, text.offsetByCodePoints(0, mostCharacters - 1)) + "…";
  }

  /** Shapes are placed in percent, so that a chart fills any width and its text keeps its size. */
  static Markup percent(double share) {
    return new Markup().add("%s%", 100 * share);
  }

  /** A coordinate has two decimals, in any locale. */
  private static String spell(Object value) {
    if (value instanceof Double coordinate) {
      return Numbers.format(Math.rint(100 * coordinate) / 100);
    }
    return value instanceof Markup
        ? value.toString()
        : HtmlEscapers.htmlEscaper().escape(Phrases.printable(value.toString()));
  }
}
