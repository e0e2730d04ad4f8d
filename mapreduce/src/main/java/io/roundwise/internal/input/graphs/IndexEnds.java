package io.roundwise.internal.input.graphs;

import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Sides;
import io.roundwise.internal.input.survey.Table;
import java.util.List;

/** Refuses ends that were guessed beside a data frame's index, which may be meant instead. */
final class IndexEnds {
  private IndexEnds() {}

  /**
   * A data frame keeps its vertices in the index as often as in columns, and pairs even more so.
   */
  static void refuseUnusedIndex(Table table, Column first, Column second) {
    List<String> levels = table.indexLevels();
    boolean areNamed =
        Sides.of(List.of(first, second)).stream()
            .anyMatch(sides -> sides.areClassic() || sides.nameVertices());
    if (areNamed || levels.containsAll(List.of(first.spelt(), second.spelt()))) {
      return;
    }
    refusePairIndex(table, List.of(first, second));
    for (Column index : table.columns()) {
      boolean isRival =
          index.isTellingIndex()
              && !first.isIndex()
              && !second.isIndex()
              && EndsByValues.canBeEnd(index)
              && !index.name().has(EndsByValues.EDGE)
              && index.kind() == first.kind()
              && (index.shared(first) > 0 || first.shared(second) == 0);
      if (isRival) {
        throw table.fault(
            "one end may be the data frame's index; give %s, or else %s"
                .formatted(Ends.option(index, first), Ends.option(first, second)));
      }
    }
  }

  /** Refuses a table whose index has several levels, and offers any other ends too. */
  static void refusePairIndex(Table table, List<Column> others) {
    List<String> levels = table.indexLevels();
    if (levels.size() > 1) {
      throw table.fault(
          "the ends may be the data frame's index; give %s, with --bipartite if those number different tables%s"
              .formatted(
                  Ends.option(levels.subList(0, 2)),
                  others.isEmpty() || others.get(1).title().isEmpty()
                      ? ""
                      : ", or else " + Ends.option(others.get(0), others.get(1))));
    }
  }
}
