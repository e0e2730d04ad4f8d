package io.roundwise.internal.input.sets;

import static io.roundwise.internal.phrases.Phrases.quoted;

import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Account;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Columns;
import io.roundwise.internal.input.survey.Framing;
import io.roundwise.internal.input.survey.IdParser;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.Lists;
import io.roundwise.internal.input.survey.Parsable;
import io.roundwise.internal.input.survey.SampleRow;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.Dialect;
import io.roundwise.internal.input.text.Fields;
import io.roundwise.internal.input.text.Lines;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A set on each line.
 *
 * @param leftOut the columns that hold no items, in ascending order
 * @param end the column at which the items end, however long the row
 * @param list what parts the items, if they share a cell
 * @param hasMarkers whether -1 and -2 end groups of items and lines, as in SPMF's files
 * @param blanksAreAGuess whether an item such as 1,2 shows that the separator is another
 */
record ItemLists(
    Framing framing,
    List<Integer> leftOut,
    int end,
    @Nullable Dialect list,
    boolean hasMarkers,
    boolean blanksAreAGuess,
    boolean hasNames)
    implements Parsable<SetSink>, Framing.Framed {
  private static final Pattern SEVERAL_NUMBERS = Pattern.compile("\\d++(?:[,;|:][\\d.]++)++");
  private static final byte[] END_OF_GROUP = {'-', '1'};
  private static final byte[] END_OF_LINE = {'-', '2'};

  static ItemLists of(Table table) {
    refuseRareSeparator(table);
    ItemColumns found = ItemColumns.of(table);
    Columns items = found.columns();
    Dialect list = found.list();
    boolean markers = table.isOpenToGuesses() && table.body().share(ItemLists::endsInMarkers) == 1;
    if (markers) {
      table.mention("--format edges", "Took -1 and -2 for the markers of a sequence");
    }
    Stream<String> cells = items.stream().flatMap(column -> column.cells().stream());
    return new ItemLists(
        table
            .readAs("a set on each line")
            .use(items, list == null ? "item" : "items")
            .framing("--columns"),
        table.columns().without(items::contains).map(Column::index),
        found.isOpenEnded() ? Integer.MAX_VALUE : table.columns().size(),
        list,
        markers,
        table.isOpenToGuesses()
            && !table.options().idsAreText()
            && table.syntax().dialect() == Dialect.BLANKS,
        IdRule.hasNames(
            table, list == null ? cells : cells.flatMap(cell -> Lists.items(cell, list).stream())));
  }

  private static boolean endsInMarkers(SampleRow row) {
    return row.get(row.width() - 1).equals("-2") && row.cells().contains("-1");
  }

  /** One comma among many lines of words may be part of an item, or the only separator so far. */
  private static void refuseRareSeparator(Table table) {
    if (table.isOpenToGuesses()
        && !table.specimen().isTyped()
        && !table.specimen().file().baseName().matches(".*\\.[ct]sv")
        && !table.syntax().dialect().splitsAtBlanks()
        && table.body().share(row -> row.width() == 1 && row.get(0).contains(" ")) > 0.5) {
      throw table.fault(
          "most lines have only blanks between their words, but some have more; give --format edges to split at blanks, or --format csv or tsv");
    }
  }

  @Override
  public LineParser parser(SetSink sink, TextFile file, IdRule rule) {
    return new IdParser(file, framing, sink.account(), sink.ids(), rule) {

      @Override
      protected boolean mayStartWithAnyWord() {
        return rule != IdRule.INTEGERS && cells().stream().noneMatch(Cell::isNumber);
      }

      /** Empty brackets are a set too, and take a number. */
      @Override
      protected void readEmptyRow(Lines line) {
        if (line.latin1().matches("[^(\\[{]*[(\\[{].*|\\s*\"\"\\s*")) {
          sink.endSet();
        } else {
          super.readEmptyRow(line);
        }
      }

      @Override
      protected void readRow() {
        account.add(Account.Entry.EXTRA_FIELD, Math.max(0, filledWidth() - end));
        for (int field = 0, next = 0; field < Math.min(end, fields.count()); field++) {
          if (next < leftOut.size() && leftOut.get(next) == field) {
            next++;
          } else if (list == null) {
            readItem(fields, field);
          } else {
            Fields items = splitItems(field, list);
            for (int item = 0; item < items.count(); item++) {
              readItem(items, item);
            }
          }
        }
        sink.endSet();
      }

      private void readItem(Fields from, int field) {
        if (!hasMarkers && isPlain(from, field)) {
          sink.addItem(plainId());
        } else if (hasMarkers
            && (from.holds(field, END_OF_GROUP) || from.holds(field, END_OF_LINE))) {
          account.add(Account.Entry.MARKER);
        } else if (isMissing(from, field)) {
          account.add(Account.Entry.MISSING_ITEM, from.isEmpty(field) ? 0 : 1);
        } else if (blanksAreAGuess && holdsSeveralNumbers(from, field)) {
          throw new BadLineException(
              "%s may be one item or several; give --format csv, or --format edges to split at blanks"
                  .formatted(quoted(from.latin1(field))));
        } else {
          sink.addItem(id(from, field, NO_SIDE));
        }
      }
    };
  }

  private static boolean holdsSeveralNumbers(Fields fields, int field) {
    int at = fields.start(field);
    while (at < fields.end(field) && fields.bytes()[at] >= '0' && fields.bytes()[at] <= '9') {
      at++;
    }
    return at > fields.start(field)
        && at < fields.end(field)
        && SEVERAL_NUMBERS.matcher(fields.latin1(field)).matches();
  }
}
