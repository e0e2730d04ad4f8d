package io.roundwise.internal.input.graphs;

import static io.roundwise.internal.phrases.Phrases.quoted;

import com.google.common.collect.ImmutableSet;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Column.Kind;
import io.roundwise.internal.input.survey.Columns;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.Partitions;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.mpc.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The columns of a table's items and of their keys.
 *
 * @param item one to a row, or the list of a bucket's items
 */
record BucketColumns(Column item, Columns keys) {

  private static final ImmutableSet<String> MEMBERS =
      Name.words("members items docs documents records duplicates");

  /** What says where in a signature a hash stands. */
  private static final ImmutableSet<String> PLACES =
      Name.words("band entry position pos field attribute");

  /** So many rows for each value make a column a category. */
  private static final int ROWS_PER_VALUE = 8;

  static BucketColumns of(Table table) {
    Columns asked = table.asked().ids();
    Columns free = table.printed().where(column -> !table.hasNames() || mayBeItems(table, column));
    Column item =
        table
            .<Column>guess("items")
            .rule("--columns names them", asked.first())
            .rule("each row lists those of a bucket", () -> membersOf(table))
            .rule("the column is called id", free.named(Name::isVertex).named(Name::isKey).first())
            .otherwise("the first column that is no key", free.first().orElse(table.column(0)));
    if (!asked.isEmpty()) {
      return new BucketColumns(item, asked.skip(1));
    }
    Columns keys =
        table
            .where(column -> column.index() != item.index() && (column.isData() || isKey(column)))
            .without(
                column -> table.hasNames() && column.isNamedRowNumber() && column.index() == 0);
    BucketColumns guess = new BucketColumns(item, keys);
    guess.refuseParts(table);
    if (table.hasNames() && !keys.isEmpty()) {
      table.mention(
          "--columns", "Took the column %s for the items, and %s for their keys", item, keys);
    }
    return guess;
  }

  private static boolean mayBeItems(Table table, Column column) {
    return !isKey(column)
        && !column.is(Kind.LIST)
        && !(column.isNamedRowNumber() && table.width() > 2);
  }

  private static boolean isKey(Column column) {
    return column.name().isBucket();
  }

  /** Finds the list of a table that has a row for each bucket. */
  private static Optional<Column> membersOf(Table table) {
    Column list = table.data().where(Column::holdsLists).only().orElse(null);
    if (list == null || isKey(list) || table.options().verbatim() || !table.hasNames()) {
      return Optional.empty();
    }
    Columns others =
        table.printed().without(column -> column == list || column.name().isRowNumber());
    Columns keys = others.named(Name::isBucket);
    boolean isBesideGroups = !keys.isEmpty() || !others.named(Name::isGroup).isEmpty();
    if (others.all(column -> isKey(column) || column.name().isFigure())) {
      return Optional.of(list);
    } else if (list.name().has(MEMBERS)
        || list.name().isVertex()
        || (isBesideGroups && list.name().isKey())) {
      String asItems = keys.isEmpty() ? Remedy.columns(list) : Remedy.columns(list, keys.get(0));
      throw table.fault(
          "%s may list the items of each row, or its keys; give %s for the first, or %s",
          list, asItems, Remedy.columns(others.get(0), list));
    }
    return Optional.empty();
  }

  /** As a key by itself, the number of a band or of a data set would link nearly everything. */
  private void refuseParts(Table table) {
    if (keys.isEmpty() || table.isEmpty() || keys.any(key -> key.is(Kind.NESTED))) {
      return;
    }
    for (String directory : Partitions.of(table.specimen().file()).names()) {
      if (isPart(Name.of(directory))) {
        throw unclear(table, directory, keys, /* leads= */ true);
      }
      table.mention(
          "",
          "Left out %s, which directories name, so equal keys link across them",
          quoted(directory));
    }
    if (keys.size() < 2
        || !(table.hasNames() || (table.body().isRegular() && !item.isDistinct()))) {
      return;
    }
    boolean hasHashes = keys.any(key -> isKey(key) && !key.name().has(Set.of("key", "keys")));
    Columns categories = keys.where(BucketColumns::isCategory);
    Optional<Column> part =
        table
            .<Column>guess("doubtful key")
            .rule("it is named as a part", keys.named(this::isPart).first())
            .rule("it stands beside hashes", keys.where(key -> hasHashes && !isKey(key)).first())
            .rule("it has few values", categories.first().filter(any -> !categories.equals(keys)))
            .verdict();
    if (part.isPresent()) {
      Column key = part.get();
      throw unclear(table, key.spelt(), keys.without(key::equals), key.index() < item.index());
    }
  }

  /** A band_3 holds the hashes of one band, and a band_hash those of any. */
  private boolean isPart(Name name) {
    return name.isJust(PLACES, "id|idx|index|no|num|number|name|lsh")
        || SourceTables.qualifies(name, item.name());
  }

  private InputException unclear(Table table, String part, Columns others, boolean leads) {
    String rest = String.join(",", others.map(Column::spelt));
    String id = item.spelt();
    List<String> readings = new ArrayList<>();
    if (!others.any(Column::holdsLists)) {
      readings.add(
          Remedy.columns(id, part + "+" + rest.replace(',', '+')) + " if it is part of a key");
    }
    if (!item.holdsLists()) {
      readings.add(
          Remedy.columns(leads ? part + "+" + id : id + "+" + part, rest)
              + " if it is part of an id");
    }
    readings.add(Remedy.columns(id, rest) + " if it is neither");
    readings.add(Remedy.columns(id, part, rest) + " if it is a key");
    return table.fault(
        "%s may be no key by itself; give %s", quoted(part), String.join(", or ", readings));
  }

  /** Tells whether it has few values, or counts from 0 or 1 over and over. */
  private static boolean isCategory(Column column) {
    int values = column.values().size();
    boolean counts =
        column.integers().size() == column.cells().size()
            && (column.range().getMin() | 1) == 1
            && column.range().getMax() - column.range().getMin() + 1 == values;
    return values > 0
        && !column.mayHoldLists()
        && (counts
            ? values < column.cells().size()
            : values * ROWS_PER_VALUE <= column.present().size());
  }
}
