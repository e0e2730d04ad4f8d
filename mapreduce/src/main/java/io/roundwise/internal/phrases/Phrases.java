package io.roundwise.internal.phrases;

import com.google.common.base.Strings;
import com.google.common.base.Throwables;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Numbers and users' text as they appear in messages. */
public final class Phrases {
  private static final int MAX_QUOTED_CHARS = 60;

  private Phrases() {}

  /** Returns 1,234,567 in any locale. */
  public static String grouped(long number) {
    return String.format(Locale.US, "%,d", number);
  }

  /** Returns "1 edge" or "2 edges". */
  public static String counted(long number, String noun) {
    return counted(number, noun, noun + "s");
  }

  public static String counted(long number, String singular, String plural) {
    return grouped(number) + " " + (number == 1 ? singular : plural);
  }

  /** Returns "a, b and c". */
  public static String listed(List<String> phrases) {
    int last = phrases.size() - 1;
    return last < 1
        ? String.join("", phrases)
        : String.join(", ", phrases.subList(0, last)) + " and " + phrases.get(last);
  }

  /** Returns the start of a user's text in quotes, safe to print. */
  public static String quoted(String text) {
    boolean cut = text.codePointCount(0, text.length()) > MAX_QUOTED_CHARS;
    String shown = cut ? text.substring(0, text.offsetByCodePoints(0, MAX_QUOTED_CHARS)) : text;
    return "'" + printable(shown) + (cut ? "...'" : "'");
  }

  /** Escapes whatever a terminal would act on or hide instead of showing. */
  public static String printable(String text) {
    StringBuilder out = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (c == '\t' || c == '\n' || c == '\r') {
        out.append('\\').append("tnr".charAt("\t\n\r".indexOf(c)));
      } else if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
        out.append("\\u%04x".formatted(c));
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.toString();
  }

  /** Returns a fault's cause in one line, without Java's class names where the message suffices. */
  public static String cause(Throwable fault) {
    Throwable root = Throwables.getRootCause(fault);
    String message = Strings.nullToEmpty(root.getMessage()).lines().findFirst().orElse("");
    boolean speaksForItself =
        root instanceof IOException && !(root instanceof java.nio.file.FileSystemException);
    return speaksForItself && !message.isEmpty()
        ? message
        : root.getClass().getSimpleName() + (message.isEmpty() ? "" : ": " + message);
  }
}
