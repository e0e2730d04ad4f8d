package io.roundwise.internal.input.survey;

import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.Dialect;
import io.roundwise.internal.input.text.Fields;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Cuts a row's cell into its items, which hold until it cuts another. */
public final class ListCell {
  private static final Pattern SHORTENED = Pattern.compile("(?s)\\[.*\\s\\.\\.\\.,?\\s.*");
  private static final Pattern WITH_TYPES = Pattern.compile("(?s)\\[np\\.\\w+\\(.*");

  private final RowParser parser;
  private final Map<Dialect, Fields> items = new EnumMap<>(Dialect.class);

  public ListCell(RowParser parser) {
    this.parser = parser;
  }

  public Fields split(int field, Dialect mark) {
    Fields list =
        items.computeIfAbsent(mark, any -> new Fields(parser.framing.syntax().ofList(mark)));
    if (parser.fields.isEmpty(field)) {
      list.replaceWith(List.of());
    } else if (!parser.splitList(field, list)) {
      throw new BadLineException("a quote in a list is never closed");
    } else if (list.count() == 1 && list.isEmpty(0) && !parser.isTypedList(field)) {
      list.replaceWith(List.of());
    }
    return list;
  }

  /** For keys and the items of sets, which need only be spelt alike in every list. */
  public Fields splitItems(int field, Dialect mark, IdRule rule) {
    refuse(field, rule, SHORTENED, "with items left out");
    return split(field, mark);
  }

  public Fields splitVertices(int field, Dialect mark, IdRule rule) {
    refuse(field, rule, WITH_TYPES, "with its types");
    return splitItems(field, mark, rule);
  }

  private void refuse(int field, IdRule rule, Pattern printed, String how) {
    if (rule != IdRule.TEXT
        && !parser.isTypedList(field)
        && hasDot(parser.fields, field)
        && printed.matcher(parser.fields.latin1(field)).matches()) {
      throw new BadLineException(
          "the list was printed by NumPy, %s; save it after tolist() or as Parquet, or give --ids text if it is meant as written"
              .formatted(how));
    }
  }

  /** Spares most lists the pattern, which takes longer than cutting them. */
  private static boolean hasDot(Fields row, int field) {
    if (!row.isEmpty(field)) {
      for (int at = row.start(field); at < row.end(field); at++) {
        if (row.bytes()[at] == '.') {
          return true;
        }
      }
    }
    return false;
  }
}
