package io.roundwise.internal.input.text;

import com.google.common.base.CharMatcher;

/** Lists as programs print them: {@code (1,2)}, {@code [1, 2],} or {@code Vector([1, 2])}. */
public final class Brackets {
  private static final CharMatcher BLANK = CharMatcher.anyOf(" \t");
  private static final CharMatcher TERMINATOR = CharMatcher.anyOf(" \t,;.");

  private Brackets() {}

  public static boolean enclose(String text) {
    return inside(text).length() < text.length();
  }

  /** Returns what the brackets around the text hold, or the text itself if there are none. */
  public static String inside(String text) {
    String list = TERMINATOR.trimTrailingFrom(BLANK.trimLeadingFrom(text));
    int open = 0;
    while (open < list.length() && isInTypeName(list.charAt(open), open)) {
      open++;
    }
    int close = list.length() - 1;
    if (open >= close || step(list.charAt(open)) != 1 || step(list.charAt(close)) != -1) {
      return text;
    }
    boolean typed = open > 0;
    // The first and the last row of a list of lists carry the outer bracket too.
    int surplus = list.chars().map(Brackets::step).sum();
    for (; surplus > 0 && step(list.charAt(open + 1)) == 1; surplus--) {
      open++;
    }
    for (; surplus < 0 && step(list.charAt(close - 1)) == -1; surplus++) {
      close--;
    }
    int depth = 0;
    for (int at = open; at < close; at++) {
      depth += step(list.charAt(at));
      if (depth == 0) {
        return text;
      }
    }
    String held = list.substring(open + 1, close);
    return typed ? inside(held) : held;
  }

  /** Returns 1 for an opening bracket, -1 for a closing one, and otherwise 0. */
  static int step(int c) {
    return switch (c) {
      case '(', '[', '{' -> 1;
      case ')', ']', '}' -> -1;
      default -> 0;
    };
  }

  private static boolean isInTypeName(char c, int at) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (at > 0 && (c == '.' || c == '_'));
  }
}
