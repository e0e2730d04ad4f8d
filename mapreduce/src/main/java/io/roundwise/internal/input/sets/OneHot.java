package io.roundwise.internal.input.sets;

import static io.roundwise.internal.phrases.Phrases.counted;
import static io.roundwise.internal.phrases.Phrases.quoted;
import static java.util.stream.Collectors.toMap;

import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Format;
import io.roundwise.internal.input.survey.Framing;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.RowParser;
import io.roundwise.internal.input.survey.Specimen;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.Lines;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A column for each item, and a row of 0 and 1 for each set. */
record OneHot(Framing framing, List<Integer> columns) implements SetLayout {
  private static final Pattern YES = Pattern.compile("(?i)1(\\.0*)?(e\\+0+)?|t|true|y|yes|x");
  private static final Pattern NO =
      Pattern.compile("(?i)|0(\\.0*)?(e\\+0+)?|f|false|n|no|\\?|na|nan");

  static Optional<SetLayout> recognise(Specimen file) {
    if (!file.is(Format.ONE_HOT, OneHot::fits)) {
      return Optional.empty();
    }
    Table table = file.table();
    if (file.options().format() == null) {
      file.reading()
          .guess("Took each column of 0 and 1 for an item", "--format csv or --format edges");
    }
    List<Column> items = file.options().columns().isEmpty() ? flags(table) : table.asked();
    List<String> titles = items.stream().map(Column::title).toList();
    if (!table.isEmpty() && !titles.equals(file.reading().firstNames(titles))) {
      throw table.fault(
          "this file has other items, or another order, than an earlier one; name them with --columns");
    }
    return Optional.of(
        new OneHot(
            table.use(
                "one-hot sets",
                items.stream().collect(toMap(Column::index, column -> "item", (a, b) -> a)),
                "--columns"),
            items.stream().map(Column::index).toList()));
  }

  private static boolean fits(Specimen file) {
    Table table = file.table();
    int flags = (int) table.data().stream().filter(OneHot::isFlags).count();
    return !file.options().verbatim()
        && !table.body().rows().isEmpty()
        && table.body().isRegular()
        && flags >= Math.max(table.hasNames() ? 2 : 3, table.data().size() - 1)
        && table.data().stream().skip(1).allMatch(OneHot::isFlags);
  }

  /** Leaves out a first column that names the sets. */
  private static List<Column> flags(Table table) {
    Column first = table.data().stream().findFirst().orElse(table.column(0));
    boolean isId =
        !isFlags(first)
            || (table.hasNames()
                && (first.name().isKey() || first.name().isRowNumber())
                && !first.title().equals("0"));
    return table.data().stream().skip(isId ? 1 : 0).toList();
  }

  private static boolean isFlags(Column column) {
    return column.cells().stream()
        .allMatch(cell -> YES.matcher(cell).matches() || NO.matcher(cell).matches());
  }

  @Override
  public boolean hasNames() {
    return false;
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
        if (filledWidth() != framing.width() && framing.appended().isEmpty()) {
          throw new BadLineException(
              "the row has %s where the table has %s"
                  .formatted(counted(filledWidth(), "field"), framing.width()));
        }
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
