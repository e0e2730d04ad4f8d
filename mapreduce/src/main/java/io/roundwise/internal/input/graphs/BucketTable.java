package io.roundwise.internal.input.graphs;

import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Format;
import io.roundwise.internal.input.survey.Framing;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.Specimen;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.Dialect;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.mpc.InputException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  static Optional<GraphLayout> recognise(Specimen file) {
    return file.options().buckets() && file.file().role() == InputFile.Role.DATA
        ? Optional.of(ofKeys(file.table()))
        : Optional.empty();
  }

  private static BucketTable ofKeys(Table table) {
    Format format = table.options().format();
    if (format != null && !format.isSeparator()) {
      throw new InputException("--format %s does not apply to --buckets".formatted(format));
    }
    BucketColumns columns = BucketColumns.of(table);
    Column item = columns.item();
    List<Column> keys = columns.keys();
    boolean listsItems = KeyLists.listsIds(table, item);
    boolean isOpenEnded = table.options().columns().isEmpty() && !table.hasNames();
    if (keys.isEmpty() && !isOpenEnded && !listsItems) {
      throw table.fault("--buckets takes a column of items, and at least one of keys");
    } else if (listsItems && !item.is(Column.Kind.LIST)) {
      table
          .reading()
          .guess("Took the cells of %s for lists of items".formatted(item.shown()), "--verbatim");
    }
    Column ids = listsItems ? item.items() : item;
    SameIds.remember(table, ids, ids);
    Map<Integer, String> roles =
        new HashMap<>(Map.of(item.index(), listsItems ? "items" : "vertex"));
    keys.forEach(column -> roles.putIfAbsent(column.index(), "keys"));
    boolean allNumbers = keys.stream().allMatch(BucketTable::holdsIntegers);
    return new BucketTable(
        table.use("items and their keys", roles, ""),
        item.index(),
        listsItems ? item.listSeparator().orElseThrow() : null,
        (keys.isEmpty() && isOpenEnded ? List.of(table.column(1)) : keys)
            .stream()
                .map(
                    column ->
                        new Key(
                            column.index(),
                            table.reading().keySpace(column.title()),
                            listIn(table, column),
                            KeyLists.isPlural(column) && column.parts().size() == 1,
                            !table.options().idsAreText()
                                && (table.hasNames() ? holdsIntegers(column) : allNumbers)))
                .toList(),
        isOpenEnded,
        IdRule.hasNames(table, ids.cells().stream()));
  }

  private static boolean holdsIntegers(Column column) {
    return KeyLists.keys(column).allMatch(Cell::isWhole);
  }

  private static @Nullable Dialect listIn(Table table, Column column) {
    Optional<Dialect> mark = KeyLists.inColumn(column);
    if (column.is(Column.Kind.LIST) || table.options().verbatim() || column.parts().size() > 1) {
      return mark.filter(any -> column.is(Column.Kind.LIST)).orElse(null);
    }
    mark.filter(
            found ->
                column.present().stream().anyMatch(cell -> cell.indexOf(found.separator()) >= 0))
        .ifPresent(
            found ->
                table
                    .reading()
                    .guess(
                        "Took the cells of %s for lists of keys".formatted(column.shown()),
                        "--verbatim"));
    return mark.orElse(null);
  }

  @Override
  public LineParser parser(EdgeSink sink, TextFile file, IdRule rule) {
    return new BucketParser(this, sink, file, rule);
  }
}
