package io.roundwise.internal.formats;

import static java.util.Objects.requireNonNull;

import io.roundwise.internal.text.BadLineException;
import io.roundwise.internal.text.Dialect;
import io.roundwise.internal.text.Fields;
import io.roundwise.internal.text.LineParser;
import io.roundwise.internal.text.Lines;
import io.roundwise.internal.text.RereadException;
import io.roundwise.internal.text.TextFile;
import java.util.regex.Pattern;

/** Cuts a table's lines into rows. It passes over comments and blank rows, and follows quotes. */
abstract class RowParser implements LineParser {
  /** What spreadsheets and Hive write where a value is missing. */
  static final Pattern NO_VALUE =
      Pattern.compile("#(N/A|DIV/0!|NAME\\?|(REF|VALUE|NUM|NULL|ERROR)!)|\\\\N");

  final TextFile text;
  final Fields fields;
  private final boolean hasComments;
  private final boolean hashesAreNames;
  private final Pattern hashName;
  private long recordStart;

  RowParser(TextFile text, Dialect dialect, boolean hashesAreNames) {
    this(text, dialect, hashesAreNames, /* mayBeAlone= */ false);
  }

  /** A row may start with # or % if hashes are names, and be just that name if it may be alone. */
  RowParser(TextFile text, Dialect dialect, boolean hashesAreNames, boolean mayBeAlone) {
    this.text = text;
    this.fields = new Fields(dialect);
    this.hasComments = dialect != Dialect.ESCAPED;
    this.hashesAreNames = hashesAreNames;
    this.hashName = Pattern.compile("(?s).[^\\s#%].*" + (mayBeAlone ? "" : "[\t,;|\1].*"));
  }

  /** Reads the row in {@link #fields}. */
  abstract void readRow();

  /** Reads a line of the commonest form without cutting it into fields, or else returns false. */
  boolean readPlainLine(Lines line) {
    return false;
  }

  @Override
  public final void parse(Lines line) {
    if (fields.isUnfinished() || !readPlainLine(line)) {
      parseFields(line);
    }
  }

  private void parseFields(Lines line) {
    if (!fields.isUnfinished()) {
      recordStart = line.number();
      if (isComment(line)) {
        return;
      }
    }
    try {
      if (!fields.split(line.bytes(), line.start(), line.end())) {
        if (text.isSplittable()) {
          throw new RereadException(RereadException.Reason.LINE_BREAK_IN_FIELD);
        }
      } else if (!fields.areAllMissing()) {
        readRow();
      }
    } catch (BadLineException e) {
      throw new BadLineException(requireNonNull(e.getMessage()), recordStart);
    }
  }

  @Override
  public final void finish() {
    if (fields.isUnfinished()) {
      throw new BadLineException("a quote opens here and is never closed", recordStart);
    }
  }

  /** Returns a field as text, for a message. */
  final String cell(int field) {
    return text.encoding().decode(fields.bytes(), fields.start(field), fields.end(field));
  }

  static boolean startsWithNoValue(Lines line) {
    return NO_VALUE.matcher(line.latin1().strip()).lookingAt();
  }

  private boolean isComment(Lines line) {
    byte[] bytes = line.bytes();
    int at = line.start();
    while (bytes[at] == ' ' || bytes[at] == '\t') {
      at++;
    }
    if ((bytes[at] != '#' && bytes[at] != '%') || !hasComments) {
      return false;
    }
    boolean couldBeName = hashesAreNames && hashName.matcher(line.latin1().strip()).matches();
    return !couldBeName && !startsWithNoValue(line);
  }
}
