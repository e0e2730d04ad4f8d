package io.roundwise.internal.input.graphs;

import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Columns;
import io.roundwise.internal.input.survey.Format;
import io.roundwise.internal.input.survey.Framing;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.Roles;
import io.roundwise.internal.input.survey.Specimen;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.Dialect;
import io.roundwise.mpc.InputException;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item and its keys on each row. An earlier labelling is one too, with the label for the only
 * key.
 *
 * @param members what parts the items, if a row lists those of a bucket
 * @param isOpenEnded whether all further fields are keys like the last
 */
record BucketTable(
    Framing framing,
    int item,
    @Nullable Dialect members,
    List<Key> keys,
    boolean isOpenEnded,
    boolean hasNames)
    implements GraphLayout, Framing.Framed {

  /**
   * A column of keys.
   *
   * @param list what parts them in a cell without brackets, if that has several
   * @param isPlural whether its name says that a cell may have several
   * @param areNumbers whether 7.0 is 7 there, and NA is none
   */
  record Key(int column, char space, @Nullable Dialect list, boolean isPlural, boolean areNumbers)
      implements Serializable {}

  static BucketTable of(Specimen file) {
    Table table = file.table();
    Format format = table.options().format();
    if (format != null && !format.isSeparator()) {
      throw new InputException("--format %s does not apply to --buckets".formatted(format));
    }
    BucketColumns columns = BucketColumns.of(table);
    Column item = columns.item();
    Columns keys = columns.keys();
    boolean listsItems = KeyLists.listsIds(table, item);
    boolean isOpenEnded = !table.hasAsked() && !table.hasNames();
    if (keys.isEmpty() && !isOpenEnded && !listsItems) {
      throw table.fault("--buckets takes a column of items, and at least one of keys");
    } else if (listsItems && !item.is(Column.Kind.LIST)) {
      table.mention("--verbatim", "Took the cells of %s for lists of items", item);
    }
    Column ids = listsItems ? item.items() : item;
    new SameIds(table, Ends.of(ids, ids)).remember();
    Roles roles = table.readAs("items and their keys").use(item, listsItems ? "items" : "vertex");
    Columns read = keys.isEmpty() && isOpenEnded ? Columns.of(table.column(1)) : keys;
    boolean allIntegers = keys.all(KeyLists::holdIntegers);
    return new BucketTable(
        roles.use(keys, "keys").framing(""),
        item.index(),
        listsItems ? item.listSeparator().orElseThrow() : null,
        read.map(
            column ->
                key(table, column, table.hasNames() ? KeyLists.holdIntegers(column) : allIntegers)),
        isOpenEnded,
        IdRule.hasNames(table, ids.cells().stream()));
  }

  private static Key key(Table table, Column column, boolean holdsIntegers) {
    boolean isOwn = column.parts().size() == 1;
    boolean isGuess = !column.is(Column.Kind.LIST);
    Dialect list =
        isGuess && (table.options().verbatim() || !isOwn)
            ? null
            : KeyLists.inColumn(column).orElse(null);
    if (isGuess && list != null && column.any(cell -> cell.indexOf(list.separator()) >= 0)) {
      table.mention("--verbatim", "Took the cells of %s for lists of keys", column);
    }
    return new Key(
        column.index(),
        table.reading().keySpace(column.title()),
        list,
        isOwn && KeyLists.isPlural(column),
        holdsIntegers && !table.options().idsAreText());
  }

  @Override
  public LineParser parser(EdgeSink sink, TextFile file, IdRule rule) {
    return new BucketParser(this, sink, file, rule);
  }
}
