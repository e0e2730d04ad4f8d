package io.roundwise.internal.formats;

import static io.roundwise.internal.text.Phrases.quoted;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.roundwise.internal.answers.Claim;
import io.roundwise.internal.text.BadLineException;
import io.roundwise.internal.text.Dialect;
import io.roundwise.internal.text.InputFile;
import io.roundwise.internal.text.Lines;
import io.roundwise.internal.text.Numbers;
import io.roundwise.internal.text.TextFile;

/** Reads the rows of a table. */
final class TableParser extends RowParser {
  private final TableLayout layout;
  private final GraphSink<?> sink;
  private final boolean limitsWidth;
  private final boolean startsWithEnds;
  private final Numbers digits = new Numbers();

  TableParser(TableLayout layout, GraphSink<?> sink, TextFile text) {
    super(text, layout.dialect(), layout.hashesAreNames());
    this.layout = layout;
    this.sink = sink;
    this.startsWithEnds =
        text.file().role() == InputFile.Role.DATA
            && layout.first() == 0
            && layout.second() == 1
            && layout.weight() != 0
            && layout.weight() != 1;
    this.limitsWidth =
        layout.dialect() != Dialect.BLANKS && layout.dialect() != Dialect.TABS_OR_BLANKS;
  }

  /**
   * Takes two plain integers and perhaps a third for the weight, which is most lines of most
   * graphs.
   */
  @Override
  boolean readPlainLine(Lines line) {
    byte[] bytes = line.bytes();
    int at = startsWithEnds ? digits.readDigits(bytes, line.start()) : -1;
    if (at < 0 || !layout.dialect().partsIntegers(bytes[at])) {
      return false;
    }
    long u = digits.integer();
    at = digits.readDigits(bytes, at + 1);
    long v = digits.integer();
    long weight = 1;
    if (at >= 0
        && at < line.end()
        && layout.weight() == 2
        && layout.dialect().partsIntegers(bytes[at])) {
      at = digits.readDigits(bytes, at + 1);
      weight = digits.integer();
    }
    if (at != line.end()) {
      return false;
    }
    sink.addEdge(sink.ids().of(u), sink.ids().of(v), (double) weight);
    return true;
  }

  @Override
  void readRow() {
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
      case ANSWER, CHOSEN_VERTICES, CENTRES ->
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
}
