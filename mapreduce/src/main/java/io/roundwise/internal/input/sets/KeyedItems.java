package io.roundwise.internal.input.sets;

import com.google.common.hash.Hashing;
import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Account;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Format;
import io.roundwise.internal.input.survey.Framing;
import io.roundwise.internal.input.survey.IdCells;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.Lists;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.RowParser;
import io.roundwise.internal.input.survey.Specimen;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.BadLineException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A set's key and one item on each row. The rows of a set follow each other. */
record KeyedItems(Framing framing, int key, int item, boolean hasNames) implements SetLayout {
  /** Fewer rows than this may have runs by chance. */
  private static final int ENOUGH_ROWS = 6;

  static Optional<SetLayout> recognise(Specimen file) {
    if (!file.is(Format.PAIRS, KeyedItems::fits)) {
      return Optional.empty();
    }
    Table table = file.table();
    boolean guessed = file.options().format() == null;
    List<Column> columns =
        file.options().columns().isEmpty()
            ? List.of(table.printed(0), table.printed(1))
            : table.askedIds();
    if (guessed
        && !(table.printed().size() == 2
            && (columns.get(0).name().isKey() || columns.get(1).name().isItems()))) {
      throw table.fault(
          "the first column repeats, so a row may be one item of a set; give --format pairs, with --columns KEY,ITEM, or else --format csv or --format edges");
    } else if (columns.size() != 2
        || (columns.get(0).index() == columns.get(1).index() && !table.isEmpty())) {
      throw table.fault("--columns takes two columns here: a set's key and an item");
    } else if (guessed) {
      file.reading()
          .guess(
              "Took the rows with one %s for one set".formatted(columns.get(0).shown()),
              "--format csv");
    }
    int key = columns.get(0).index();
    int item = columns.get(1).index();
    Framing framing =
        table.use(
            "keys and items",
            key == item ? Map.of() : Map.of(key, "key", item, "item"),
            "--columns");
    return Optional.of(
        new KeyedItems(
            framing.streamed(),
            key,
            item,
            IdRule.hasNames(table, columns.get(1).cells().stream())));
  }

  private static boolean fits(Specimen file) {
    Table table = file.table();
    Column keys = table.printed(0);
    Column items = table.printed(1);
    List<String> cells = keys.cells();
    if (!file.isOpenToGuesses()
        || table.printed().size() < 2
        || !table.body().isRegular()
        || keys.isDistinct()) {
      return false;
    } else if (keys.name().isKey()
        || (table.printed().size() == 2 && items.name().isItems())
        || isALog(table)) {
      return true;
    }
    long runs =
        1
            + IntStream.range(1, cells.size())
                .filter(row -> !cells.get(row).equals(cells.get(row - 1)))
                .count();
    boolean apart = keys.kind() != items.kind() || keys.shared(items) == 0 || table.hasNames();
    return cells.size() >= ENOUGH_ROWS
        && runs == keys.values().size()
        && runs > 1
        && 3 * runs <= 2L * cells.size()
        && (apart || table.width() == 2);
  }

  /**
   * Rows of purchases or ratings have one column of items, or one of times, and come in any order.
   */
  private static boolean isALog(Table table) {
    Predicate<Predicate<Column>> justOne =
        test -> table.columns().stream().filter(test).count() == 1;
    return table.width() > 2
        && (justOne.test(column -> column.is(Column.Kind.TIME) || column.looksLikeTimestamps())
            || justOne.test(
                column ->
                    column.name().has(Name.words("item product"))
                        && Lists.likely(column.present()).isEmpty()))
        && table.columns().stream()
            .allMatch(column -> column.listSeparator().isEmpty() && !column.name().isItems());
  }

  @Override
  public LineParser parser(SetSink sink, TextFile file, IdRule rule) {
    return new RowParser(file, framing, sink.account()) {
      private final IdCells cells = new IdCells(this, rule, sink.ids());
      private byte[] current = new byte[0];

      @Override
      protected void readRow() {
        if (filledWidth() > framing.width() + framing.appended().size()) {
          throw new BadLineException("the row has more fields than the table");
        } else if (cells.isAbsent(fields, key)) {
          skipMissing("the set's key is missing");
          return;
        } else if (!fields.holds(key, current)) {
          finishRows();
          current = Arrays.copyOfRange(fields.bytes(), fields.start(key), fields.end(key));
          sink.addKey(Hashing.murmur3_128().hashBytes(current).asLong());
        }
        if (cells.isMissing(fields, item)) {
          account.add(Account.Entry.MISSING_ITEM);
        } else {
          sink.addItem(cells.id(fields, item, IdCells.NO_SIDE));
        }
      }

      @Override
      protected void finishRows() {
        if (current.length > 0) {
          sink.endSet();
        }
      }
    };
  }
}
