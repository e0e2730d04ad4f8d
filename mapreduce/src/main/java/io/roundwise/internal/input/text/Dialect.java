package io.roundwise.internal.input.text;

/** What parts the fields of a line. */
public enum Dialect {
  /** Runs of spaces and tabs. */
  BLANKS(' ', "blanks"),
  /** Tabs, except on a line that has none, or that is all numbers and has spaces too. */
  TABS_OR_BLANKS('\t', "tabs"),
  TABS('\t', "tabs"),
  COMMAS(',', "commas"),
  SEMICOLONS(';', "semicolons"),
  PIPES('|', "pipes"),
  /** Hive's default: control-A, without quoting. */
  HIVE('\1', "control-A"),
  /** What Hive puts between the items of an array. */
  HIVE_ITEMS('\2', "control-B"),
  /** Roundwise's results: tabs, backslash escapes, and no quoting or trimming. */
  ESCAPED('\t', "tabs");

  final byte separator;
  final String separators;

  Dialect(char separator, String separators) {
    this.separator = (byte) separator;
    this.separators = separators;
  }

  public char separator() {
    return (char) separator;
  }

  public boolean splitsAtBlanks() {
    return this == BLANKS || this == TABS_OR_BLANKS;
  }

  /** Tells whether this byte alone, between two integers, always parts them. */
  public boolean partsIntegers(byte b) {
    return b == separator || (splitsAtBlanks() && Fields.isBlank(b));
  }

  /** Tells whether a quoted field may go on over a line break. */
  public boolean allowsLineBreaks() {
    return this != BLANKS && !isHive() && this != ESCAPED;
  }

  boolean isHive() {
    return this == HIVE || this == HIVE_ITEMS;
  }
}
