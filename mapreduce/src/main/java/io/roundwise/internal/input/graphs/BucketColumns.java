package io.roundwise.internal.input.graphs;

import static io.roundwise.internal.phrases.Phrases.listed;
import static io.roundwise.internal.phrases.Phrases.quoted;

import com.google.common.collect.ImmutableSet;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.Partitions;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.mpc.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The columns of a table's items and of their keys.
 *
 * @param item one to a row, or the list of a bucket's items
 */
record BucketColumns(Column item, List<Column> keys) {

  private static final ImmutableSet<String> MEMBERS =
      Name.words("members items docs documents records duplicates");

  /** What says where in a signature a hash stands. */
  private static final ImmutableSet<String> PLACES =
      Name.words("band entry position pos field attribute");

  /** So many rows for each value make a column a category. */
  private static final int ROWS_PER_VALUE = 8;

  static BucketColumns of(Table table) {
    List<Column> asked = table.askedIds();
    if (!asked.isEmpty()) {
      return new BucketColumns(asked.get(0), asked.subList(1, asked.size()));
    }
    Column item = membersOf(table).orElseGet(() -> itemOf(table));
    BucketColumns guess =
        new BucketColumns(
            item,
            table.columns().stream()
                .filter(column -> column.index() != item.index())
                .filter(column -> column.isData() || isKey(column))
                .filter(
                    column ->
                        !(table.hasNames() && column.isNamedRowNumber() && column.index() == 0))
                .toList());
    guess.refuseParts(table);
    if (table.hasNames() && !guess.keys.isEmpty()) {
      table
          .reading()
          .guess(
              "Took the column %s for the items, and %s for their keys"
                  .formatted(item.shown(), listed(guess.keys.stream().map(Column::shown).toList())),
              "--columns");
    }
    return guess;
  }

  private static boolean isKey(Column column) {
    return column.name().isBucket();
  }

  /** Finds the list of a table that has a row for each bucket. */
  private static Optional<Column> membersOf(Table table) {
    List<Column> lists = table.data().stream().filter(Column::holdsLists).toList();
    if (lists.size() != 1
        || isKey(lists.get(0))
        || table.options().verbatim()
        || !table.hasNames()) {
      return Optional.empty();
    }
    Column list = lists.get(0);
    List<Column> others =
        table.printed().stream()
            .filter(column -> column != list && !column.name().isRowNumber())
            .toList();
    if (others.stream().allMatch(column -> isKey(column) || column.name().isFigure())) {
      return Optional.of(list);
    } else if (list.name().has(MEMBERS)
        || list.name().isVertex()
        || (others.stream().anyMatch(column -> isKey(column) || column.name().isGroup())
            && list.name().isKey())) {
      throw table.fault(
          "%s may list the items of each row, or its keys; give %s for the first, or %s"
              .formatted(
                  list.shown(),
                  Ends.option(
                      Stream.concat(
                              Stream.of(list),
                              others.stream().filter(BucketColumns::isKey).limit(1))
                          .toArray(Column[]::new)),
                  Ends.option(others.get(0), list)));
    }
    return Optional.empty();
  }

  /**
   * Prefers a column that is called id, and otherwise the first that is no row number and no
   * bucket.
   */
  private static Column itemOf(Table table) {
    return table.printed().stream()
        .filter(
            column ->
                !table.hasNames()
                    || !(isKey(column)
                        || column.is(Column.Kind.LIST)
                        || (column.isNamedRowNumber() && table.width() > 2)))
        .min(Comparator.comparing(column -> !column.name().isVertex() || !column.name().isKey()))
        .orElse(table.column(0));
  }

  /** As a key by itself, the number of a band or of a data set would link nearly everything. */
  private void refuseParts(Table table) {
    if (keys.isEmpty()
        || table.isEmpty()
        || keys.stream().anyMatch(key -> key.is(Column.Kind.NESTED))) {
      return;
    }
    for (String directory : Partitions.of(table.specimen().file()).names()) {
      if (isPart(Name.of(directory))) {
        throw unclear(table, directory, keys, /* leads= */ true);
      }
      table
          .reading()
          .note(
              "Left out %s, which directories name, so equal keys link across them."
                  .formatted(quoted(directory)));
    }
    if (keys.size() < 2
        || !(table.hasNames() || (table.body().isRegular() && !item.isDistinct()))) {
      return;
    }
    Predicate<Column> isHash = key -> isKey(key) && !key.name().has(Set.of("key", "keys"));
    Stream.<Predicate<Column>>of(
            key -> isPart(key.name()),
            key -> !isKey(key) && keys.stream().anyMatch(isHash),
            key -> isCategory(key) && !keys.stream().allMatch(BucketColumns::isCategory))
        .flatMap(test -> keys.stream().filter(test))
        .findFirst()
        .ifPresent(
            part -> {
              throw unclear(
                  table,
                  part.spelt(),
                  keys.stream().filter(key -> key != part).toList(),
                  part.index() < item.index());
            });
  }

  private boolean isPart(Name name) {
    return isPlace(name) || SourceTables.qualifies(name, item.name());
  }

  private InputException unclear(Table table, String part, List<Column> others, boolean leads) {
    List<String> rest = others.stream().map(Column::spelt).toList();
    String id = item.spelt();
    List<String> readings = new ArrayList<>();
    BiConsumer<String, List<String>> offer =
        (reading, columns) -> readings.add(Ends.option(columns) + " " + reading);
    if (others.stream().noneMatch(Column::holdsLists)) {
      offer.accept("if it is part of a key", List.of(id, part + "+" + String.join("+", rest)));
    }
    if (!item.holdsLists()) {
      offer.accept(
          "if it is part of an id",
          List.of(leads ? part + "+" + id : id + "+" + part, String.join(",", rest)));
    }
    offer.accept("if it is neither", List.of(id, String.join(",", rest)));
    offer.accept("if it is a key", List.of(id, part, String.join(",", rest)));
    return table.fault(
        "%s may be no key by itself; give %s"
            .formatted(quoted(part), String.join(", or ", readings)));
  }

  /** A band_3 holds the hashes of one band, and a band_hash those of any. */
  private static boolean isPlace(Name name) {
    return name.has(PLACES)
        && name.parts().stream()
            .allMatch(
                part ->
                    PLACES.contains(part) || part.matches("id|idx|index|no|num|number|name|lsh"));
  }

  /** Tells whether it has few values, or counts from 0 or 1 over and over. */
  private static boolean isCategory(Column column) {
    int values = column.values().size();
    boolean counts =
        column.integers().size() == column.cells().size()
            && (column.range().getMin() | 1) == 1
            && column.range().getMax() - column.range().getMin() + 1 == values;
    return values > 0
        && column.listSeparator().isEmpty()
        && (counts
            ? values < column.cells().size()
            : values * ROWS_PER_VALUE <= column.present().size());
  }
}
