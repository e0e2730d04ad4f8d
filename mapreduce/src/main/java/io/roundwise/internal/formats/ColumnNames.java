package io.roundwise.internal.formats;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.regex.Pattern;

/** The header names that say what a column holds, in any case and with any punctuation. */
enum ColumnNames {
  SOURCE("(source|src|from)(id|node|nodeid|vertex)?|(id|node|vertex)1|startid|origin"),
  TARGET("(target|dst|dest|destination|to)(id|node|nodeid|vertex)?|(id|node|vertex)2|endid"),
  WEIGHT("(edge)?weights?|wt"),
  /** Taken for the weight only if no column is called so. */
  LIKE_WEIGHT("w|cost|length|dist|distance"),
  VERTEX("id|vertex|node|name"),
  LABEL("component|label|colou?r"),
  START("(start|begin)(s|time|at|pos|position)?|from|left|lo|low"),
  END("(end|finish|stop)(s|time|at|pos|position)?|to|right|hi|high"),
  /** An interval's weight. */
  WORTH("weights?|wt|w|value|profit|score"),
  /** A key, which is neither an interval's end nor its weight. */
  KEY("|index|unnamed0|id|(job|task|row|event|item|user|interval)(id|no|number)?|room|name"),
  /** A row number, as data frames write. */
  ROW_NUMBER("|index|id|edgeid|unnamed0");

  @SuppressWarnings("ImmutableEnumChecker") // Patterns are immutable.
  private final Pattern pattern;

  ColumnNames(String pattern) {
    this.pattern = Pattern.compile(pattern);
  }

  /** Returns the first such column, or -1. */
  int in(List<String> header) {
    return Iterables.indexOf(
        header,
        name ->
            pattern.matcher(Ascii.toLowerCase(name).replaceAll("[\\p{Punct}\\s]", "")).matches());
  }
}
