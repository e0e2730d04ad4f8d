package io.roundwise.internal.input.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;

/** The no-break and invisible spaces that a field sheds, besides blanks and tabs. */
public enum Spaces {
  NONE(),
  IN_SINGLE_BYTES("\u00a0"),
  IN_UTF8(utf8("\u00a0\u2007\u2009\u200b\u202f\u2060\u3000\ufeff"));

  /** Each as its bytes, one character to a byte. */
  private final ImmutableList<String> spellings;

  Spaces(String... spellings) {
    this.spellings = ImmutableList.copyOf(spellings);
  }

  /** Returns the line with a blank for each such space. */
  public String toBlanks(String latin1) {
    String line = latin1;
    for (String space : spellings) {
      line = line.replace(space, " ");
    }
    return line;
  }

  /** Returns the length of the space that the range starts with, or 0. */
  int atStart(byte[] bytes, int from, int to) {
    for (int i = 0; i < spellings.size(); i++) {
      String space = spellings.get(i);
      if (space.length() <= to - from && standsAt(space, bytes, from)) {
        return space.length();
      }
    }
    return 0;
  }

  /** Returns the length of the space that the range ends with, or 0. */
  int atEnd(byte[] bytes, int from, int to) {
    for (int i = 0; i < spellings.size(); i++) {
      String space = spellings.get(i);
      if (space.length() <= to - from && standsAt(space, bytes, to - space.length())) {
        return space.length();
      }
    }
    return 0;
  }

  private static boolean standsAt(String space, byte[] bytes, int at) {
    for (int i = 0; i < space.length(); i++) {
      if (bytes[at + i] != (byte) space.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private static String[] utf8(String spaces) {
    return Arrays.stream(spaces.split("", 0))
        .map(space -> new String(space.getBytes(UTF_8), ISO_8859_1))
        .toArray(String[]::new);
  }
}
