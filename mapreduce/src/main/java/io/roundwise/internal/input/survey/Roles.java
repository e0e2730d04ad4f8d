package io.roundwise.internal.input.survey;

import static io.roundwise.internal.phrases.Phrases.listed;

import com.google.common.collect.ImmutableSet;
import io.roundwise.internal.input.columnar.TableColumn;
import io.roundwise.internal.input.survey.Column.Kind;
import io.roundwise.internal.input.text.RereadException;
import io.roundwise.internal.input.text.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What each column of a table is for. A column keeps the first role that it is given. */
public final class Roles {
  private static final int MOST_COLUMNS_NAMED = 8;
  private static final ImmutableSet<String> IDS =
      ImmutableSet.of("first end", "second end", "vertex", "neighbour", "neighbours");
  private static final ImmutableSet<String> LISTS =
      ImmutableSet.of("items", "keys", "neighbours", "both ends", "weights", "coordinate", "start");

  private final Table table;
  private final String format;
  private final Map<Integer, String> chosen = new HashMap<>();

  Roles(Table table, String format) {
    this.table = table;
    this.format = format;
  }

  /** Does nothing for the column -1. */
  public Roles use(int column, String role) {
    if (column >= 0) {
      chosen.putIfAbsent(column, role);
    }
    return this;
  }

  public Roles use(Column column, String role) {
    return use(column.index(), role);
  }

  public Roles use(List<Column> columns, String role) {
    columns.forEach(column -> use(column, role));
    return this;
  }

  /**
   * Settles the roles, and notes the columns that have none.
   *
   * @param option what would bring such a column in, or nothing
   */
  public Framing framing(String option) {
    Specimen file = table.specimen();
    Map<Integer, String> roles = table.joins.byParts(chosen);
    file.settle(new Reading.View(format, table, roles));
    if (file.isTyped()) {
      roles.forEach((index, role) -> requireType(table.column(index), role));
    }
    noteOthers(roles.keySet(), option);
    boolean usesPartition =
        roles.keySet().stream()
            .anyMatch(column -> column >= table.width() && column < table.columns().size());
    if (usesPartition) {
      table.reading().usePartitions();
    }
    return framing(table.joins.after(Partitions.of(file).values(), usesPartition, table.options()));
  }

  /** Refuses a column of Parquet or ORC whose declared type does not suit its role. */
  private void requireType(Column column, String role) {
    Specimen file = table.specimen();
    Optional<TableColumn> typed = file.typeOf(column.title());
    Kind kind = typed.map(Kind::of).orElse(Kind.TEXT);
    boolean isNoId =
        kind == Kind.TIME
            || kind == Kind.TRUTH
            || (kind == Kind.REAL && column.is(kind) && !column.present().isEmpty());
    if (typed.filter(type -> type.origin() == TableColumn.Origin.LOST_RANGE).isPresent()) {
      throw table.fault(
          "the index %s was saved as a range that does not fit this file's rows; save the frame after reset_index(), or name other columns with --%s",
          column, ReadOptions.columnsOption(file.file().role()));
    } else if (kind == Kind.NESTED || (kind == Kind.LIST && !LISTS.contains(role))) {
      throw table.fault(
          "the column %s holds %s, so it cannot be the %s; name another with --columns or --weight-column",
          column, kind, role);
    } else if (isNoId && IDS.contains(role) && !file.options().idsAreText()) {
      throw table.fault(
          "the column %s holds %s, so it cannot be the %s; name another with --columns, or give --ids text",
          column, kind == Kind.REAL ? "fractions" : kind, role);
    }
  }

  private void noteOthers(Set<Integer> used, String option) {
    Columns others =
        table
            .where(column -> !used.contains(column.index()) && !column.isVectorField())
            .without(
                column -> column.present().isEmpty() && (!column.hasTitle() || table.isEmpty()));
    if (others.isEmpty() || table.isAnswer()) {
      return;
    }
    List<String> shown = new ArrayList<>(others.limit(MOST_COLUMNS_NAMED).map(Column::toString));
    if (others.size() > shown.size()) {
      shown.add(others.size() - shown.size() + " more");
    }
    String noun = others.size() > 1 ? "columns" : "column";
    table.mention(table.hasAsked() ? "" : option, "Left out the %s %s", noun, listed(shown));
  }

  Framing framing(Appended appended) {
    ReadOptions options = table.options();
    Syntax syntax = table.syntax();
    return new Framing(
        table.heading().through(),
        syntax,
        table.comments(),
        table.heading().repeatable(),
        table.width(),
        appended,
        table.specimen().expected(),
        options.verbatim() || table.isResult() || syntax.has(Syntax.Trait.NO_QUOTES),
        options.skipsMissing(),
        table.trustsStrings(),
        !(table.reading().hasLearnt(RereadException.Reason.LINE_BREAK_IN_FIELD)
            && syntax.dialect().allowsLineBreaks()));
  }
}
