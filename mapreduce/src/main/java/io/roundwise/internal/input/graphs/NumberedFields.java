package io.roundwise.internal.input.graphs;

import static io.roundwise.internal.phrases.Phrases.quoted;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Longs;
import io.roundwise.internal.input.survey.WeightRule;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.DecimalMark;
import io.roundwise.internal.input.text.Dialect;
import io.roundwise.internal.input.text.Fields;
import io.roundwise.internal.input.text.Lines;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.input.text.Syntax;

/** The fields of a line whose vertices are numbered from 1. */
final class NumberedFields {
  private final Fields fields = new Fields(Syntax.plain(Dialect.BLANKS));
  private final Numbers numbers = new Numbers();

  /** Cuts the line, and returns its number of fields. */
  int split(Lines line) {
    fields.split(line.bytes(), line.start(), line.end());
    return fields.count();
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
            : Longs.tryParse(text(field));
    if (vertex == null) {
      throw new BadLineException("the vertex " + quoted(text(field)) + " is not an integer");
    }
    if (last >= 0 && (vertex < 1 || vertex > last)) {
      throw new BadLineException(
          "the vertex %s is outside the declared range 1 to %s".formatted(vertex, last));
    }
    return vertex;
  }

  double weight(int field, WeightRule rule) {
    return Weights.parse(fields, field, DecimalMark.LIKELY_POINT, rule);
  }

  String text(int field) {
    return new String(
        fields.bytes(), fields.start(field), fields.end(field) - fields.start(field), UTF_8);
  }
}
