package io.roundwise.internal.input.graphs;

import static io.roundwise.internal.phrases.Phrases.quoted;

import com.google.common.primitives.Longs;
import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.Dialect;
import io.roundwise.internal.input.text.Encoding;
import io.roundwise.internal.input.text.Fields;
import io.roundwise.internal.input.text.Lines;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.input.text.RowCursor;
import io.roundwise.internal.input.text.Syntax;

/** Parses the lines of a format whose vertices are numbered from 1. */
abstract class NumberedParser implements LineParser {
  final Fields fields = new Fields(Syntax.plain(Dialect.BLANKS));
  private final Numbers numbers = new Numbers();

  private long entries;

  /** Reads a line of so many fields, and returns how many entries it adds to the file's. */
  abstract long read(int count);

  @Override
  public final void parse(RowCursor cursor) {
    Lines line = (Lines) cursor;
    fields.split(line.bytes(), line.start(), line.end());
    entries += read(fields.count());
  }

  @Override
  public final long entries() {
    return entries;
  }

  /** Returns the first byte of the line's first field. */
  byte initial() {
    return fields.isEmpty(0) ? 0 : fields.bytes()[fields.start(0)];
  }

  /** Returns a vertex from 1 to {@code last}, or any integer if {@code last} is negative. */
  long vertex(int field, long last) {
    Long vertex =
        numbers.isPlainInteger(fields.bytes(), fields.start(field), fields.end(field))
            ? Long.valueOf(numbers.integer())
            : Longs.tryParse(fields.text(field, Encoding.UTF8));
    if (vertex == null) {
      throw new BadLineException(
          "the vertex " + quoted(fields.text(field, Encoding.UTF8)) + " is not an integer");
    }
    if (last >= 0 && (vertex < 1 || vertex > last)) {
      throw new BadLineException(
          "the vertex %s is outside the declared range 1 to %s".formatted(vertex, last));
    }
    return vertex;
  }
}
