package io.roundwise.internal.input.sets;

import static io.roundwise.internal.phrases.Phrases.quoted;

import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Columns;
import io.roundwise.internal.input.survey.Framing;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.Parsable;
import io.roundwise.internal.input.survey.RowParser;
import io.roundwise.internal.input.survey.Specimen;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.Lines;
import java.util.List;
import java.util.regex.Pattern;

/** A column for each item, and a row of 0 and 1 for each set. */
record OneHot(Framing framing, List<Integer> columns) implements Parsable<SetSink>, Framing.Framed {
  private static final Pattern YES = Pattern.compile("(?i)1(\\.0*)?(e\\+0+)?|t|true|y|yes|x");
  private static final Pattern NO =
      Pattern.compile("(?i)|0(\\.0*)?(e\\+0+)?|f|false|n|no|\\?|na|nan");

  static OneHot of(Specimen file) {
    Table table = file.table();
    if (file.options().format() == null) {
      table.mention("--format csv or --format edges", "Took each column of 0 and 1 for an item");
    }
    Columns items = table.hasAsked() ? table.asked().columns() : flags(table);
    List<String> titles = items.map(Column::title);
    if (!table.isEmpty() && !titles.equals(file.reading().firstOf("names", titles))) {
      throw table.fault(
          "this file has other items, or another order, than an earlier one; name them with --columns");
    }
    Framing framing = table.readAs("one-hot sets").use(items, "item").framing("--columns");
    return new OneHot(framing, items.map(Column::index));
  }

  static boolean fits(Specimen file) {
    Table table = file.table();
    int flags = table.data().where(OneHot::isFlags).size();
    return !file.options().verbatim()
        && !table.body().rows().isEmpty()
        && table.body().isRegular()
        && flags >= Math.max(table.hasNames() ? 2 : 3, table.data().size() - 1)
        && table.data().skip(1).all(OneHot::isFlags);
  }

  /** Leaves out a first column that names the sets. */
  private static Columns flags(Table table) {
    Column first = table.data().first().orElse(table.column(0));
    return table.data().skip(!isFlags(first) || ItemColumns.isNamedAsId(table, first) ? 1 : 0);
  }

  private static boolean isFlags(Column column) {
    return column.cells().stream()
        .allMatch(cell -> YES.matcher(cell).matches() || NO.matcher(cell).matches());
  }

  @Override
  public LineParser parser(SetSink sink, TextFile file, IdRule rule) {
    return new RowParser(file, framing, sink.account()) {
      @Override
      protected void readEmptyRow(Lines line) {
        if (fields.count() == framing.width()) {
          sink.endSet();
        } else {
          super.readEmptyRow(line);
        }
      }

      @Override
      protected void readRow() {
        requireFullWidth();
        for (int item = 0; item < columns.size(); item++) {
          if (isSet(columns.get(item))) {
            sink.addItem(sink.ids().of(item));
          }
        }
        sink.endSet();
      }

      private boolean isSet(int column) {
        byte initial = fields.bytes()[fields.start(column)];
        if (fields.end(column) == fields.start(column) + 1 && (initial | 1) == '1') {
          return initial == '1';
        }
        String cell = cell(column);
        if (!YES.matcher(cell).matches() && !NO.matcher(cell).matches()) {
          throw new BadLineException(
              "%s in column %d is neither 0 nor 1".formatted(quoted(cell), column + 1));
        }
        return YES.matcher(cell).matches();
      }
    };
  }
}
