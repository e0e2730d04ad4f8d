package io.roundwise.internal.input.sets;

import com.google.common.hash.Hashing;
import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Account;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Columns;
import io.roundwise.internal.input.survey.Framing;
import io.roundwise.internal.input.survey.IdParser;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.Lists;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.Parsable;
import io.roundwise.internal.input.survey.Roles;
import io.roundwise.internal.input.survey.Specimen;
import io.roundwise.internal.input.survey.Table;
import java.util.Arrays;

/** A set's key and one item on each row. The rows of a set follow each other. */
record KeyedItems(Framing framing, int key, int item, boolean hasNames)
    implements Parsable<SetSink>, Framing.Framed {
  /** Fewer rows than this may have runs by chance. */
  private static final int ENOUGH_ROWS = 6;

  static KeyedItems of(Specimen file) {
    Table table = file.table();
    boolean guessed = file.options().format() == null;
    Columns columns =
        table.hasAsked() ? table.asked().ids() : Columns.of(table.printed(0), table.printed(1));
    if (guessed
        && !(table.printed().size() == 2
            && (columns.get(0).name().isKey() || columns.get(1).name().isItems()))) {
      throw table.fault(
          "the first column repeats, so a row may be one item of a set; give --format pairs, with --columns KEY,ITEM, or else --format csv or --format edges");
    } else if (!table.areTwo(columns)) {
      throw table.fault("--columns takes two columns here: a set's key and an item");
    } else if (guessed) {
      table.mention("--format csv", "Took the rows with one %s for one set", columns.get(0));
    }
    int key = columns.get(0).index();
    int item = columns.get(1).index();
    Roles roles = table.readAs("keys and items");
    if (key != item) {
      roles.use(key, "key").use(item, "item");
    }
    boolean hasNames = IdRule.hasNames(table, columns.get(1).cells().stream());
    return new KeyedItems(roles.framing("--columns"), key, item, hasNames);
  }

  static boolean fits(Specimen file) {
    Table table = file.table();
    Column keys = table.printed(0);
    Column items = table.printed(1);
    if (!file.isOpenToGuesses()
        || table.printed().size() < 2
        || !table.body().isRegular()
        || keys.isDistinct()) {
      return false;
    }
    int rows = keys.cells().size();
    long runs = Column.runs(keys.cells());
    boolean comeInRuns =
        rows >= ENOUGH_ROWS && runs == keys.values().size() && runs > 1 && 3 * runs <= 2L * rows;
    boolean areItems = table.printed().size() == 2 && items.name().isItems();
    boolean areApart = keys.kind() != items.kind() || !keys.meets(items) || table.hasNames();
    return table
        .<Boolean>guess("rows")
        .when("an id repeats", keys.name().isKey(), true)
        .when("the second column is called items", areItems, true)
        .when("they look like a log", isALog(table), true)
        .when("the first cells come in runs", comeInRuns && (areApart || table.width() == 2), true)
        .verdict()
        .isPresent();
  }

  /** Purchases or ratings have one column of items, or one of times, and come in any order. */
  private static boolean isALog(Table table) {
    Columns all = table.columns();
    Columns times =
        all.where(column -> column.is(Column.Kind.TIME) || column.looksLikeTimestamps());
    Columns items =
        all.named(name -> name.has(Name.words("item product")))
            .where(column -> Lists.likely(column.present()).isEmpty());
    return table.width() > 2
        && (times.size() == 1 || items.size() == 1)
        && !all.any(column -> column.mayHoldLists() || column.name().isItems());
  }

  @Override
  public boolean isSplittable() {
    return false;
  }

  @Override
  public LineParser parser(SetSink sink, TextFile file, IdRule rule) {
    return new IdParser(file, framing, sink.account(), sink.ids(), rule) {
      private byte[] current = new byte[0];

      @Override
      protected void readRow() {
        refuseWideRow("");
        if (isAbsent(fields, key)) {
          skipMissing("the set's key is missing");
          return;
        } else if (!fields.holds(key, current)) {
          finishRows();
          current = Arrays.copyOfRange(fields.bytes(), fields.start(key), fields.end(key));
          sink.addKey(Hashing.murmur3_128().hashBytes(current).asLong());
        }
        if (isMissing(fields, item)) {
          account.add(Account.Entry.MISSING_ITEM);
        } else {
          sink.addItem(id(fields, item, NO_SIDE));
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
