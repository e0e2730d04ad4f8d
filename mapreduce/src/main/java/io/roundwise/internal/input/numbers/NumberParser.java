package io.roundwise.internal.input.numbers;

import static io.roundwise.internal.phrases.Phrases.counted;
import static io.roundwise.internal.phrases.Phrases.quoted;
import static java.util.Objects.requireNonNull;

import io.roundwise.internal.input.columnar.Cells;
import io.roundwise.internal.input.columnar.TypedRows;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.numbers.NumberTable.Pick;
import io.roundwise.internal.input.survey.Account;
import io.roundwise.internal.input.survey.RowParser;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.Fields;

/** Reads the rows of a {@link NumberTable}. */
final class NumberParser extends RowParser {
  private static final double LARGE = 1e15;

  private final NumberTable layout;
  private final NumberSink sink;
  private final Pick[] picks;
  private final double[] values;

  NumberParser(NumberTable layout, NumberSink sink, TextFile text) {
    super(text, layout.framing(), sink.account());
    this.layout = layout;
    this.sink = sink;
    this.picks = layout.picks().toArray(Pick[]::new);
    this.values = new double[layout.numbers()];
  }

  @Override
  protected boolean readPlainRow(TypedRows row) {
    int at = 0;
    for (Pick pick : picks) {
      Cells cells = row.column(pick.column());
      if (cells == null || cells.end(row.row()) - cells.first(row.row()) != pick.length()) {
        return false;
      }
      for (int cell = cells.first(row.row()); cell < cells.end(row.row()); cell++) {
        values[at] = cells.number(cell);
        if (!(Math.abs(values[at++]) < LARGE)) {
          return false;
        }
      }
    }
    sink.addRow(values);
    return true;
  }

  @Override
  protected void readRow() {
    requireFullWidth();
    int at = 0;
    for (Pick pick : picks) {
      boolean present =
          pick.list() == null ? read(fields, pick.column(), pick, at) : readList(pick, at);
      if (!present) {
        return;
      }
      at += pick.length();
    }
    sink.addRow(values);
  }

  private boolean readList(Pick pick, int at) {
    int column = pick.column();
    if (fields.end(column) - fields.start(column) <= 4 && Cell.isMissing(cell(column))) {
      return read(fields, column, pick, at);
    }
    Fields items = listCell.split(column, requireNonNull(pick.list()));
    if (items.count() != pick.length()) {
      throw new BadLineException(
          "the list in column %d does not have %s, as the first one has"
              .formatted(column + 1, counted(pick.length(), "number")));
    }
    for (int item = 0; item < pick.length(); item++) {
      if (!read(items, item, pick, at + item)) {
        return false;
      }
    }
    return true;
  }

  /** Returns false if the row is passed over. */
  private boolean read(Fields from, int field, Pick pick, int at) {
    values[at] = layout.mark().parsePlain(from.bytes(), from.start(field), from.end(field));
    return Math.abs(values[at]) < LARGE || readUnusual(from.text(field, text.encoding()), pick, at);
  }

  private boolean readUnusual(String cell, Pick pick, int at) {
    if (Cell.isMissing(cell)) {
      if (layout.weighted() && at == values.length - 1 && !Cell.isNumber(cell)) {
        account.add(Account.Entry.NO_WEIGHT);
        values[at] = 1;
        return true;
      }
      skipMissing(
          cell.isEmpty()
              ? "column %d is empty".formatted(pick.column() + 1)
              : place(cell, pick) + "is not a finite number");
      return false;
    }
    values[at] =
        layout.mark().parse(pick.unit().isEmpty() ? cell : Cell.without(pick.unit(), cell));
    String fault =
        Double.isNaN(values[at])
            ? "is not a finite number"
            : Math.abs(values[at]) < LARGE ? "" : sink.faultOfLarge(values[at], cell);
    if (!fault.isEmpty()) {
      throw new BadLineException(place(cell, pick) + fault);
    }
    return true;
  }

  private static String place(String cell, Pick pick) {
    return "%s in column %d ".formatted(quoted(cell), pick.column() + 1);
  }
}
