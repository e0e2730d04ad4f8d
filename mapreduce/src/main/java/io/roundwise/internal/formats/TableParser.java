package io.roundwise.internal.formats;

import static io.roundwise.internal.text.Phrases.quoted;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import io.roundwise.graph.Claim;
import io.roundwise.internal.text.BadLineException;
import io.roundwise.internal.text.Dialect;
import io.roundwise.internal.text.Fields;
import io.roundwise.internal.text.LineParser;
import io.roundwise.internal.text.Lines;
import io.roundwise.internal.text.RereadException;
import io.roundwise.internal.text.TextFile;
import java.util.regex.Pattern;

/** Reads the rows of a table. */
final class TableParser implements LineParser {
  /** What spreadsheets and Hive write where a value is missing. */
  private static final Pattern NO_VALUE =
      Pattern.compile("#(N/A|DIV/0!|NAME\\?|(REF|VALUE|NUM|NULL|ERROR)!)|\\\\N");

  private final TableLayout layout;
  private final GraphSink<?> sink;
  private final TextFile text;
  private final Fields fields;
  private final boolean limitsWidth;
  private long recordStart;

  TableParser(TableLayout layout, GraphSink<?> sink, TextFile text) {
    this.layout = layout;
    this.sink = sink;
    this.text = text;
    this.fields = new Fields(layout.dialect());
    this.limitsWidth =
        layout.dialect() != Dialect.BLANKS && layout.dialect() != Dialect.TABS_OR_BLANKS;
  }

  @Override
  public void parse(Lines line) {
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
      } else if (!fields.isMissing(layout.first()) || !fields.areAllMissing()) {
        readRow();
      }
    } catch (BadLineException e) {
      throw new BadLineException(requireNonNull(e.getMessage()), recordStart);
    }
  }

  @Override
  public void finish() {
    if (fields.isUnfinished()) {
      throw new BadLineException("a quote opens here and is never closed", recordStart);
    }
  }

  private void readRow() {
    if (fields.isMissing(layout.first()) || fields.isMissing(layout.second())) {
      throw new BadLineException(
          fields.count() == 1
              ? "an edge needs two vertices, but this line has one field"
              : "a vertex is missing");
    }
    for (int extra = layout.width(); limitsWidth && extra < fields.count(); extra++) {
      if (!fields.isMissing(extra)) {
        throw new BadLineException(
            "the row has %s fields where the table has %s; a field that holds the separator needs quotes"
                .formatted(fields.count(), layout.width()));
      }
    }
    boolean weighted = layout.weight() >= 0 && !fields.isMissing(layout.weight());
    double weight = weighted ? GraphSink.weight(fields, layout.weight(), layout.mark()) : 1;
    switch (text.file().role()) {
      case DATA -> sink.addEdge(id(layout.first()), id(layout.second()), weight);
      case VERTICES -> sink.addVertex(id(layout.first()));
      case ANSWER, CHOSEN_VERTICES ->
          sink.addClaim(
              id(layout.first()), id(layout.second()), weighted ? weight : Claim.NO_WEIGHT);
    }
  }

  private long id(int field) {
    byte[] bytes = fields.bytes();
    int start = fields.start(field);
    if ((bytes[start] == '#' || bytes[start] == '\\') && layout.dialect() != Dialect.ESCAPED) {
      String name = new String(bytes, start, fields.end(field) - start, ISO_8859_1);
      if (NO_VALUE.matcher(name).matches()) {
        throw new BadLineException("a vertex is missing: " + quoted(name) + " stands for no value");
      }
    }
    return sink.ids().of(bytes, start, fields.end(field), text);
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
    if ((bytes[at] != '#' && bytes[at] != '%') || layout.dialect() == Dialect.ESCAPED) {
      return false;
    }
    String rest = line.latin1().strip();
    boolean couldBeName = layout.hashesAreNames() && rest.matches("(?s).[^\\s#%].*[\t,;|\1].*");
    return !couldBeName && !startsWithNoValue(line);
  }
}
