package io.roundwise.internal.input.graphs;

import io.roundwise.internal.input.columnar.Footer;
import io.roundwise.internal.input.columnar.TableColumn;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Table;
import java.util.List;

/** Refuses ends that were guessed beside a data frame's index, which may be meant instead. */
final class IndexEnds {
  private IndexEnds() {}

  /** A frame keeps its vertices in the index as often as in columns, and pairs even more so. */
  static void refuseUnusedIndex(Table table, Ends ends) {
    Column first = ends.first();
    if (ends.sides().anyMatch(sides -> sides.areClassic() || sides.nameVertices())
        || ends.both(end -> levels(table).contains(end.spelt()))) {
      return;
    }
    refusePairIndex(table, ends.second().hasTitle() ? ", or else " + ends.option() : "");
    for (Column index : table.where(Column::isTellingIndex).where(Column::canBeEnd)) {
      boolean isAlike = index.kind() == first.kind() && (index.meets(first) || !ends.meet());
      if (isAlike && !index.name().has(EndsByValues.EDGE) && ends.neither(Column::isIndex)) {
        throw table.fault(
            "one end may be the data frame's index; give %s, or else %s",
            Remedy.columns(index, first), ends.option());
      }
    }
  }

  /** Refuses a table whose index has several levels. */
  static void refusePairIndex(Table table, String otherwise) {
    List<String> levels = levels(table);
    if (levels.size() > 1) {
      throw table.fault(
          "the ends may be the data frame's index; give %s, with --bipartite if those number different tables%s",
          Remedy.columns(levels.get(0), levels.get(1)), otherwise);
    }
  }

  /** Returns what an option calls each level of the index, even one that is not shown. */
  private static List<String> levels(Table table) {
    Footer footer = table.specimen().sample().footer();
    return footer == null
        ? table.columns().stream()
            .takeWhile(column -> table.hasNames() && !column.hasTitle())
            .map(Column::spelt)
            .toList()
        : footer.columns().stream()
            .filter(column -> column.origin().isIndex())
            .map(TableColumn::name)
            .toList();
  }
}
