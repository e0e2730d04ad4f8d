package io.roundwise.internal.input.text;

/** Copies a record's fields out of their quotes and escapes: the slow path of {@link Fields}. */
final class QuotedRecord {
  private enum End {
    WHOLE,
    OPEN_QUOTE,
    TEXT_AFTER_QUOTE
  }

  private final Dialect dialect;
  private final boolean hasBrackets;
  private final Fields fields;
  private byte[] copy = new byte[0];
  private int used;
  private byte[] record = new byte[0];
  private int at;
  private int end;

  QuotedRecord(Dialect dialect, boolean hasBrackets, Fields fields) {
    this.hasBrackets = hasBrackets;
    this.dialect = dialect;
    this.fields = fields;
  }

  /** Fills the fields. Returns false if the record ends inside a quote. */
  boolean parse(byte[] bytes, int from, int to) {
    record = bytes;
    end = to;
    if (copy.length < to - from + Long.BYTES) {
      copy = new byte[2 * (to - from) + Long.BYTES];
    }
    End result = parseFields(from, /* backslashes= */ false);
    // Spark writes a quote as \" where everyone else doubles it.
    if (result == End.WHOLE || parseFields(from, /* backslashes= */ true) == End.WHOLE) {
      return true;
    }
    if (result == End.OPEN_QUOTE && dialect.allowsLineBreaks()) {
      return false;
    }
    if (dialect.separator == ' ' || dialect.separator == '\t') {
      // These files seldom quote, so a stray quote is part of a name.
      fields.restart(copy);
      used = 0;
      for (at = from; startField(); at++) {
        copyPlainField();
      }
      return true;
    }
    throw new BadLineException(
        "text follows a closing quote; a quote may be unclosed, or need doubling");
  }

  private End parseFields(int from, boolean backslashes) {
    fields.restart(copy);
    used = 0;
    for (at = from; startField(); at++) {
      if (hasBrackets && at < end && record[at] == '\'') {
        copySingleQuotedField();
      } else if (dialect == Dialect.ESCAPED || at == end || record[at] != '"') {
        copyPlainField();
      } else {
        End result = copyQuotedField(backslashes);
        if (result != End.WHOLE) {
          return result;
        }
      }
    }
    return End.WHOLE;
  }

  /** Moves past blanks, and tells whether another field follows. */
  private boolean startField() {
    while (at < end
        && dialect != Dialect.ESCAPED
        && Fields.isBlank(record[at])
        && (dialect == Dialect.BLANKS || !isSeparator())) {
      at++;
    }
    return dialect == Dialect.BLANKS ? at < end : at <= end;
  }

  private void copyPlainField() {
    int start = used;
    for (int depth = 0; at < end && (depth > 0 || !isSeparator()); at++) {
      depth = hasBrackets ? Math.max(0, depth + Brackets.step(record[at])) : 0;
      int escape =
          dialect == Dialect.ESCAPED && record[at] == '\\' && at + 1 < end
              ? "tn\\".indexOf(record[at + 1])
              : -1;
      copy[used++] = escape < 0 ? record[at] : (byte) "\t\n\\".charAt(escape);
      at += escape < 0 ? 0 : 1;
    }
    fields.add(start, used);
  }

  /** A name may start with an apostrophe, so one that is not closed is plain text. */
  private void copySingleQuotedField() {
    int opening = at;
    int start = used;
    if (copyQuotedField(/* backslashes= */ true) != End.WHOLE) {
      at = opening;
      used = start;
      copyPlainField();
    }
  }

  private End copyQuotedField(boolean backslashes) {
    int start = used;
    byte quote = record[at];
    for (at++; at < end; at++) {
      boolean escapes = record[at] == (backslashes ? '\\' : quote);
      if (escapes && at + 1 < end && (record[at + 1] == quote || record[at + 1] == record[at])) {
        at++;
      } else if (record[at] == quote) {
        do {
          at++;
        } while (at < end && !isSeparator() && Fields.isBlank(record[at]));
        if (at < end && !isSeparator()) {
          return End.TEXT_AFTER_QUOTE;
        }
        fields.add(start, used);
        return End.WHOLE;
      }
      copy[used++] = record[at];
    }
    return End.OPEN_QUOTE;
  }

  private boolean isSeparator() {
    return dialect == Dialect.BLANKS ? Fields.isBlank(record[at]) : record[at] == dialect.separator;
  }
}
