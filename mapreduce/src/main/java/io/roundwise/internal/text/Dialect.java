package io.roundwise.internal.text;

/** How a line is cut into fields. */
public enum Dialect {
  /** Runs of spaces and tabs. */
  BLANKS(' '),
  /** Tabs, except on a line that has none, or that is all numbers and has spaces too. */
  TABS_OR_BLANKS('\t'),
  TABS('\t'),
  COMMAS(','),
  SEMICOLONS(';'),
  PIPES('|'),
  /** Hive's default: control-A, without quoting. */
  HIVE('\1'),
  /** Roundwise's results: tabs, backslash escapes, and no quoting or trimming. */
  ESCAPED('\t');

  final byte separator;

  Dialect(char separator) {
    this.separator = (byte) separator;
  }

  /** Tells whether this byte alone, between two integers, always parts them. */
  public boolean partsIntegers(byte b) {
    return b == separator || ((this == BLANKS || this == TABS_OR_BLANKS) && Fields.isBlank(b));
  }

  /** Tells whether a quoted field may go on over a line break. */
  public boolean allowsLineBreaks() {
    return this != BLANKS && this != HIVE && this != ESCAPED;
  }
}
