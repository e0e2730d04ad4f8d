package io.roundwise.internal.input.survey;

import com.google.common.collect.ImmutableSet;
import io.roundwise.internal.input.columnar.TableColumn;
import io.roundwise.internal.input.survey.Column.Kind;
import java.util.Optional;

/** What the declared type of a Parquet or ORC column says about its use. */
final class ColumnTypes {
  private static final ImmutableSet<String> IDS =
      ImmutableSet.of("first end", "second end", "vertex", "neighbour", "neighbours");
  private static final ImmutableSet<String> LISTS =
      ImmutableSet.of("items", "keys", "neighbours", "both ends", "weights", "coordinate", "start");

  private ColumnTypes() {}

  static Kind kindOf(TableColumn column) {
    return column.isList()
        ? Kind.LIST
        : switch (column.type()) {
          case INTEGER -> Kind.INTEGER;
          case REAL -> Kind.REAL;
          case TEXT, BINARY -> Kind.TEXT;
          case TIME -> Kind.TIME;
          case TRUTH -> Kind.TRUTH;
          case NESTED -> Kind.NESTED;
        };
  }

  /** Refuses a column that cannot play its role. */
  static void require(Specimen file, Column column, String role) {
    Optional<TableColumn> typed = file.typeOf(column.title());
    Kind kind = typed.map(ColumnTypes::kindOf).orElse(Kind.TEXT);
    boolean isNoId =
        kind == Kind.TIME
            || kind == Kind.TRUTH
            || (kind == Kind.REAL && column.is(kind) && !column.present().isEmpty());
    if (typed.filter(type -> type.origin() == TableColumn.Origin.LOST_RANGE).isPresent()) {
      throw file.fault(
          1,
          "the index %s was saved as a range that does not fit this file's rows; save the frame after reset_index(), or name other columns with --%s"
              .formatted(column, ReadOptions.columnsOption(file.file().role())));
    } else if (kind == Kind.NESTED || (kind == Kind.LIST && !LISTS.contains(role))) {
      throw file.fault(
          1,
          "the column %s holds %s, so it cannot be the %s; name another with --columns or --weight-column"
              .formatted(column, kind, role));
    } else if (isNoId && IDS.contains(role) && !file.options().idsAreText()) {
      throw file.fault(
          1,
          "the column %s holds %s, so it cannot be the %s; name another with --columns, or give --ids text"
              .formatted(column, kind == Kind.REAL ? "fractions" : kind, role));
    }
  }
}
