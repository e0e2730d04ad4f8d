package io.roundwise.internal.input.text;

import static io.roundwise.internal.phrases.Phrases.grouped;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cuts lines into fields without the spaces around them. Most lines are cut in place, since this is
 * the hot path of every run; those with quotes or escapes are copied.
 */
public final class Fields {
  /** A record that goes on for longer has most likely an unclosed quote. */
  private static final int MAX_RECORD_BYTES = 1 << 20;

  private final Syntax syntax;
  private final Dialect dialect;
  private final boolean rewrites;
  private final boolean hasBrackets;
  private final boolean allowsRemarks;
  private final QuotedRecord quoted;
  private final ByteArrayOutputStream unfinished = new ByteArrayOutputStream();
  private byte[] bytes = new byte[0];
  private int[] bounds = new int[16];
  private int count;
  private boolean endsInRemark;

  /** Whether {@link #unfinished} holds anything. Asking that would take its lock for every line. */
  private boolean open;

  public Fields(Syntax syntax) {
    this.syntax = syntax;
    this.dialect = syntax.dialect();
    this.rewrites = syntax.rewrites();
    this.hasBrackets = syntax.has(Syntax.Trait.BRACKETS);
    this.allowsRemarks = syntax.has(Syntax.Trait.REMARKS);
    this.quoted = new QuotedRecord(dialect, hasBrackets, this);
  }

  /** Like {@link #split(byte[], int, int)}, for a line that has one character to a byte. */
  public boolean split(String latin1) {
    return split(padded(latin1), 0, latin1.length());
  }

  /** Takes a line. Returns false if a quoted field goes on, so that the next line is needed. */
  public boolean split(byte[] line, int from, int to) {
    if (isUnfinished()) {
      return resume(line, from, to);
    }
    if (rewrites) {
      String rewritten = syntax.rewrite(new String(line, from, to - from, ISO_8859_1));
      return cut(padded(rewritten), 0, rewritten.length());
    }
    return cut(line, from, to);
  }

  /** Makes these the fields. Each has one character to a byte. */
  public void replaceWith(List<String> latin1) {
    restart(padded(String.join("", latin1)));
    int at = 0;
    for (String field : latin1) {
      add(at, at + field.length());
      at += field.length();
    }
  }

  /** Makes these the fields. Each starts where the one before it ends. */
  public void replaceWith(byte[] array, int[] ends, int fields) {
    restart(array);
    for (int field = 0; field < fields; field++) {
      add(field == 0 ? 0 : ends[field - 1], ends[field]);
    }
  }

  private boolean cut(byte[] line, int from, int to) {
    bytes = line;
    endsInRemark = false;
    boolean plain =
        !hasBrackets
            && (dialect == Dialect.BLANKS ? splitAtBlanks(from, to) : splitAtSeparator(from, to));
    if (plain && dialect == Dialect.TABS_OR_BLANKS && (count == 1 || isSpacedNumbers(from, to))) {
      plain = splitAtBlanks(from, to);
    }
    if (plain || quoted.parse(line, from, to)) {
      return true;
    }
    unfinished.write(line, from, to - from);
    open = true;
    return false;
  }

  public boolean isUnfinished() {
    return open;
  }

  public int count() {
    return count;
  }

  /** Returns the array that holds the fields. Eight more bytes can be read from any one's end. */
  public byte[] bytes() {
    return bytes;
  }

  public int start(int field) {
    return bounds[2 * field];
  }

  public int end(int field) {
    return bounds[2 * field + 1];
  }

  /** Returns a field with one character to a byte, or nothing beyond the last. */
  public String latin1(int field) {
    return isEmpty(field)
        ? ""
        : new String(bytes, start(field), end(field) - start(field), ISO_8859_1);
  }

  /** Returns a field as text, or nothing beyond the last. */
  public String text(int field, Encoding encoding) {
    return isEmpty(field) ? "" : encoding.decode(bytes, start(field), end(field));
  }

  public List<String> texts(Encoding encoding) {
    return IntStream.range(0, count).mapToObj(field -> text(field, encoding)).toList();
  }

  /** Tells whether a field is just these bytes. */
  public boolean holds(int field, byte[] text) {
    return field < count
        && end(field) - start(field) == text.length
        && Arrays.equals(bytes, start(field), end(field), text, 0, text.length);
  }

  public boolean endsInRemark() {
    return endsInRemark;
  }

  /** Tells whether the field is empty or beyond the last. */
  public boolean isEmpty(int field) {
    return field >= count || start(field) == end(field);
  }

  public boolean areAllEmpty() {
    for (int field = 0; field < count; field++) {
      if (!isEmpty(field)) {
        return false;
      }
    }
    return true;
  }

  void restart(byte[] array) {
    bytes = array;
    count = 0;
  }

  void add(int from, int to) {
    int start = from;
    int end = to;
    if (dialect != Dialect.ESCAPED) {
      // Bytes are signed, so one comparison passes all that is neither blank nor beyond ASCII.
      for (int space = 1; space > 0 && start < end && bytes[start] <= ' '; start += space) {
        space = isBlank(bytes[start]) ? 1 : syntax.spaces().atStart(bytes, start, end);
      }
      for (int space = 1; space > 0 && start < end && bytes[end - 1] <= ' '; end -= space) {
        space = isBlank(bytes[end - 1]) ? 1 : syntax.spaces().atEnd(bytes, start, end);
      }
      if (start == end && from < to && dialect == Dialect.BLANKS) {
        return;
      }
    }
    if (2 * count == bounds.length) {
      if (count >= 1 << 22) {
        throw new BadLineException(
            "the line has more than the limit of " + grouped(count) + " fields");
      }
      bounds = Arrays.copyOf(bounds, 4 * count);
    }
    bounds[2 * count] = start;
    bounds[2 * count++ + 1] = end;
  }

  static boolean isBlank(byte b) {
    return b == ' ' || b == '\t';
  }

  /** {@link Numbers} reads up to eight bytes past a field. */
  private static byte[] padded(String latin1) {
    return Arrays.copyOf(latin1.getBytes(ISO_8859_1), latin1.length() + Long.BYTES);
  }

  private boolean splitAtBlanks(int from, int to) {
    byte[] line = bytes;
    count = 0;
    for (int at = from; at < to; at++) {
      if (!isBlank(line[at])) {
        if (line[at] == '"' && !syntax.has(Syntax.Trait.NO_QUOTES)) {
          return false;
        }
        int start = at;
        while (at < to && !isBlank(line[at])) {
          at++;
        }
        if (line[start] == '#' && at == start + 1 && count > 0 && allowsRemarks) {
          endsInRemark = true;
          break;
        }
        add(start, at);
      }
    }
    return true;
  }

  private boolean splitAtSeparator(int from, int to) {
    byte[] line = bytes;
    byte separator = dialect.separator;
    byte special = (byte) (dialect == Dialect.ESCAPED ? '\\' : dialect.isHive() ? '\n' : '"');
    count = 0;
    int start = from;
    for (int at = from; at < to; at++) {
      if (line[at] == separator) {
        add(start, at);
        start = at + 1;
      } else if (line[at] == special) {
        return false;
      }
    }
    add(start, to);
    return true;
  }

  private boolean isSpacedNumbers(int from, int to) {
    boolean spaced = false;
    for (int at = from; at < to; at++) {
      spaced |= bytes[at] == ' ';
    }
    for (int at = from; spaced && at < to; at++) {
      spaced = "0123456789+-.eE \t".indexOf(bytes[at]) >= 0;
    }
    return spaced;
  }

  private boolean resume(byte[] line, int from, int to) {
    unfinished.write('\n');
    unfinished.write(line, from, to - from);
    if (unfinished.size() > MAX_RECORD_BYTES) {
      throw new BadLineException("a quote is not closed within the limit of 1 MiB");
    }
    // An even number of quotes leaves the field open, and parsing again each time would be slow.
    boolean mayClose = IntStream.range(from, to).filter(at -> line[at] == '"').count() % 2 == 1;
    if (!mayClose || !quoted.parse(unfinished.toByteArray(), 0, unfinished.size())) {
      return false;
    }
    unfinished.reset();
    open = false;
    return true;
  }
}
