package io.roundwise.internal.input.survey;

import static io.roundwise.internal.phrases.Phrases.quoted;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import io.roundwise.internal.input.columnar.Spelling;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.Encoding;
import io.roundwise.internal.input.text.Fields;
import java.util.List;
import java.util.Objects;

/** Adds the {@link Appended} cells to each row. */
final class Appender {
  private static final byte[] BETWEEN_PARTS = Appended.BETWEEN_PARTS.getBytes(US_ASCII);

  private final Appended appended;
  private final List<byte[]> directories;
  private final Spelling row = new Spelling();

  Appender(Appended appended, Encoding encoding) {
    this.appended = appended;
    this.directories = appended.directories().stream().map(encoding::encode).toList();
  }

  void extend(RowParser parser) {
    if (appended.isEmpty()) {
      return;
    } else if (parser.filledWidth() > parser.framing.width()) {
      throw new BadLineException("the row has more fields than the table");
    }
    Fields fields = parser.fields;
    row.clear();
    for (int field = 0; field < parser.framing.width(); field++) {
      if (!fields.isEmpty(field)) {
        row.add(fields.bytes(), fields.start(field), fields.end(field));
      }
      row.endField();
    }
    for (byte[] value : directories) {
      row.add(value, 0, value.length);
      row.endField();
    }
    for (List<Appended.Part> parts : appended.joins()) {
      join(parser, parts);
      row.endField();
    }
    row.into(fields);
  }

  /** An id that lacks a part is missing. */
  private void join(RowParser parser, List<Appended.Part> parts) {
    for (int place = 0; place < parts.size(); place++) {
      Appended.Part part = parts.get(place);
      boolean isLast = place == parts.size() - 1;
      byte[] bytes = row.bytes();
      int from = row.start(part.column());
      int to = row.end(part.column());
      if (isPlain(bytes, from, to, part.areIntegers()) && !parser.isCoarseFloat(part.column())) {
        row.add(bytes, from, to);
      } else {
        String cell = spell(parser, part, new String(bytes, from, to - from, ISO_8859_1));
        if (cell.isEmpty()) {
          row.emptyField();
          return;
        } else if (!isLast
            && (cell + Appended.BETWEEN_PARTS).indexOf(Appended.BETWEEN_PARTS) < cell.length()) {
          throw new BadLineException(
              "%s runs into the %s that joins the parts of an id; name its column last"
                  .formatted(quoted(cell), Appended.BETWEEN_PARTS));
        }
        row.add(cell.getBytes(ISO_8859_1), 0, cell.length());
      }
      row.add(BETWEEN_PARTS, 0, isLast ? 0 : BETWEEN_PARTS.length);
    }
  }

  /** Tells at little cost that a part stands as it is. */
  private static boolean isPlain(byte[] bytes, int from, int to, boolean isInteger) {
    for (int at = from; at < to; at++) {
      if (isInteger
          ? bytes[at] < '0' || bytes[at] > '9'
          : bytes[at] == '#'
              || bytes[at] == '\\'
              || (bytes[at] == '_' && at > from && bytes[at - 1] == '-')) {
        return false;
      }
    }
    return from < to;
  }

  private static String spell(RowParser parser, Appended.Part part, String cell) {
    if (part.areIntegers() ? Cell.isMissing(cell) : Cell.isAbsent(cell)) {
      return "";
    } else if (!part.areIntegers() || parser.isString(parser.fields, part.column())) {
      return cell;
    } else if (parser.isCoarseFloat(part.column())) {
      parser.doubtDigits(cell);
    }
    return Objects.toString(parser.savedAsFloat(cell), cell);
  }
}
