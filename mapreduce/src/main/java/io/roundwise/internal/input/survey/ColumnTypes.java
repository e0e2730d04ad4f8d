package io.roundwise.internal.input.survey;

import com.google.common.collect.ImmutableSet;
import io.roundwise.internal.input.columnar.TableColumn;

/** What the declared type of a Parquet or ORC column says about its use. */
final class ColumnTypes {
  private static final ImmutableSet<String> IDS =
      ImmutableSet.of("first end", "second end", "vertex", "neighbour", "neighbours");
  private static final ImmutableSet<String> LISTS =
      ImmutableSet.of("items", "keys", "neighbours", "both ends", "weights", "coordinate", "start");

  private ColumnTypes() {}

  static Column.Kind kindOf(TableColumn column) {
    return column.isList()
        ? Column.Kind.LIST
        : switch (column.type()) {
          case INTEGER -> Column.Kind.INTEGER;
          case REAL -> Column.Kind.REAL;
          case TEXT, BINARY -> Column.Kind.TEXT;
          case TIME -> Column.Kind.TIME;
          case TRUTH -> Column.Kind.TRUTH;
          case NESTED -> Column.Kind.NESTED;
        };
  }

  /** Refuses a column that cannot play its role. */
  static void require(Specimen file, Column column, String role) {
    Column.Kind kind =
        file.typeOf(column.title()).map(ColumnTypes::kindOf).orElse(Column.Kind.TEXT);
    boolean isNoId =
        kind == Column.Kind.TIME
            || kind == Column.Kind.TRUTH
            || (kind == Column.Kind.REAL && column.is(kind) && !column.present().isEmpty());
    if (file.typeOf(column.title())
        .filter(type -> type.origin() == TableColumn.Origin.LOST_RANGE)
        .isPresent()) {
      throw file.fault(
          1,
          "the index %s was saved as a range that does not fit this file's rows; save the frame after reset_index(), or name other columns with --%s"
              .formatted(column.shown(), ReadOptions.columnsOption(file.file().role())));
    } else if (kind == Column.Kind.NESTED || (kind == Column.Kind.LIST && !LISTS.contains(role))) {
      throw file.fault(
          1,
          "the column %s holds %s, so it cannot be the %s; name another with --columns or --weight-column"
              .formatted(column.shown(), kind, role));
    } else if (isNoId && IDS.contains(role) && !file.options().idsAreText()) {
      throw file.fault(
          1,
          "the column %s holds %s, so it cannot be the %s; name another with --columns, or give --ids text"
              .formatted(column.shown(), kind == Column.Kind.REAL ? "fractions" : kind, role));
    }
  }
}
