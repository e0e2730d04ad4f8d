package io.roundwise.internal.input.graphs;

import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Column.Kind;
import io.roundwise.internal.input.survey.Columns;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.survey.Specimen;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.text.Cell;
import java.util.List;
import java.util.Set;

/** Reads the table of {@code --previous} as items that have their label for the only key. */
final class EarlierLabels {
  private static final String OPTION = "--" + ReadOptions.PREVIOUS_COLUMNS;

  private static final int MOST_REMEDIES = 3;

  private EarlierLabels() {}

  static BucketTable of(Specimen file) {
    Table table = file.table();
    if (table.columns().size() < 2 && !table.isEmpty()) {
      throw table.fault("--previous takes a table of vertices and their labels");
    }
    Columns columns = table.hasAsked() ? table.asked().ids() : guess(table);
    if (!table.areTwo(columns)) {
      throw table.fault(OPTION + " takes two different columns: the vertices and their labels");
    }
    Column vertex = SourceTables.joined(table, columns.get(0));
    Column label = columns.get(1);
    boolean areNumbers =
        label.all(Cell::isWhole) && !table.options().idsAreText() && !table.isResult();
    char space = table.reading().keySpace("\n");
    return new BucketTable(
        table.readAs("earlier labels").use(label, "label").use(vertex, "vertex").framing(""),
        vertex.index(),
        /* members= */ null,
        List.of(new BucketTable.Key(label.index(), space, null, /* isPlural= */ false, areNumbers)),
        /* isOpenEnded= */ false,
        IdRule.hasNames(table, vertex.cells().stream()));
  }

  private static Columns guess(Table table) {
    if (table.isResult() || (!table.hasNames() && table.width() == 2)) {
      return Columns.of(table.column(0), table.column(1));
    }
    Columns surest = namedAsLabels(table);
    Columns others =
        table
            .where(column -> !(table.hasNames() && column.isNamedRowNumber() && table.width() > 2))
            .without(surest.limit(1)::contains);
    Column vertex = new IdColumn(table, others, OPTION).find();
    Columns rest =
        others
            .where(column -> !vertex.parts().contains(column) && column.index() < table.width())
            .named(name -> !SourceTables.isNamedBy(name));
    Columns named = surest.without(vertex::equals);
    // Beside master_id, age_group may be just an attribute.
    boolean isWeak =
        named.named(name -> name.isLabel() || name.isKey() || name.parts().size() < 2).isEmpty();
    Columns keys = rest.named(name -> isWeak && !named.isEmpty() && name.isKey());
    Column label =
        table
            .<Column>guess("labels")
            .refuse(
                "several columns are named so",
                named.size() > 1 || !keys.isEmpty(),
                "several columns could hold the labels; give %s",
                remedies(vertex, named.and(keys)))
            .rule("the column is named so", named.first())
            .refuse(
                "no column is named so",
                rest.size() > 1 && table.hasNames(),
                "no column is called a cluster or a label; give %s",
                remedies(vertex, rest))
            .otherwise("the first column that is left", rest.first().orElse(table.column(1)));
    if (table.width() > 2 || vertex.index() > 0) {
      table.mention(
          OPTION, "Took the columns %s and %s for the earlier vertices and labels", vertex, label);
    }
    return Columns.of(vertex, label);
  }

  /** Returns the columns whose names say most surely that they hold labels. */
  private static Columns namedAsLabels(Table table) {
    return table
        .named(name -> name.isGroup() && !name.isFigure())
        // A directory's name comes second to a file's own two columns.
        .where(
            column -> column.index() < table.width() || table.width() != 2 || column.name().isKey())
        .preferably(name -> !name.has(Set.of("label", "color", "colour")))
        .preferably(Name::isLabel)
        .preferably(Name::isKey);
  }

  private static String remedies(Column vertex, Columns candidates) {
    Columns labels =
        candidates.named(Name::isKey).and(candidates).without(column -> column.is(Kind.REAL));
    List<String> options =
        labels
            .limit(MOST_REMEDIES)
            .map(label -> Remedy.option(OPTION, List.of(vertex.spelt(), label.spelt())) + ", or ");
    return String.join("", options) + "another column in " + OPTION + " VERTEX,LABEL";
  }
}
