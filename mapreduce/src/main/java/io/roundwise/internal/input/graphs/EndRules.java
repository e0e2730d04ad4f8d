package io.roundwise.internal.input.graphs;

import com.google.common.collect.ImmutableSet;
import io.roundwise.internal.input.graphs.EndsByName.Claim;
import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Columns;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.Sides;
import io.roundwise.internal.input.survey.Table;
import java.util.Optional;

/** Finds the two columns of a table that hold an edge's ends. */
record EndRules(Table table) {
  private static final ImmutableSet<String> RELATIVES =
      Name.words(
          "parent mother father manager boss supervisor reports reply predecessor successor");
  private static final int MOST_IDS = 30;

  Ends find(boolean needsWeights) {
    Columns asked = table.asked().ids();
    EndsByName names = new EndsByName(table);
    Ends ends =
        table
            .<Ends>guess("ends")
            .rule("the answer has labels for each threshold", this::labelsAtThreshold)
            .rule("--columns names them", () -> asAsked(asked))
            .when("a result starts with them", table.isResult(), Ends.firstTwo(table))
            .rule("two columns are named as ends are", () -> names.find(Claim.VERTICES))
            .rule("an id is named for each side", () -> names.find(Claim.SOME_ID))
            .rule("there is a name for each side", () -> names.find(Claim.SOME_NAME))
            .rule("two unlike names say from and to", () -> names.find(Claim.UNLIKE_NAMES))
            .rule("an attribute is named for each side", () -> names.find(Claim.SOME_ATTRIBUTE))
            .rule("the answer names a vertex and a label", this::vertexAndLabel)
            .rule("a column refers to the table's own rows", this::toOwnRows)
            .rule("an id stands twice with its table", this::ofAJoin)
            .verdict()
            .orElseGet(new EndsByValues(table, needsWeights)::find);
    if (asked.isEmpty() && table.isData() && !table.isResult() && !table.isEmpty()) {
      IndexEnds.refuseUnusedIndex(table, ends);
    }
    return ends;
  }

  private Optional<Ends> labelsAtThreshold() {
    Integer labels = table.options().labelColumn();
    if (labels == null || !table.isAnswer()) {
      return Optional.empty();
    } else if (table.width() < labels + 2 && !table.isEmpty()) {
      throw table.fault("the answer has fewer columns of labels than there are thresholds");
    }
    return Optional.of(Ends.of(table.column(0), table.column(labels + 1)));
  }

  private Optional<Ends> asAsked(Columns asked) {
    if (!asked.isEmpty() && !table.areTwo(asked)) {
      throw table.fault(
          "--columns takes two different columns, one for each end, or one that holds pairs");
    }
    return asked.first().map(first -> Ends.named(first, asked.get(1)));
  }

  private Optional<Ends> vertexAndLabel() {
    Columns vertices = table.named(Name::isVertex);
    Optional<Column> label = table.named(Name::isLabel).first();
    return label
        .filter(any -> table.isAnswer() && !vertices.isEmpty())
        .map(other -> Ends.named(vertices.get(0), other));
  }

  /** As in a database's table with a row for each vertex, such as id, name and parent_id. */
  private Optional<Ends> toOwnRows() {
    return Columns.of(table.printed(0), table.column(0))
        .named(name -> name.isKey() || name.isVertex())
        .first()
        .filter(own -> table.columns().size() > 2 && own.isDistinct())
        .flatMap(this::withRelative);
  }

  private Optional<Ends> withRelative(Column own) {
    return table
        .named(name -> name.has(RELATIVES))
        .where(column -> column != own && column.canBeEnd() && column.kind() == own.kind())
        .first()
        .map(relative -> Ends.named(own, relative).mentionedIn(table));
  }

  /** As in source, id, match_source and match_id. */
  private Optional<Ends> ofAJoin() {
    Columns ids = table.data().named(Name::isKey).limit(MOST_IDS).where(Column::canBeEnd);
    for (Column plain : ids) {
      for (Column marked : ids) {
        if (Sides.markedLike(plain, marked, table.columns()).stream()
            .anyMatch(sides -> SourceTables.qualifies(sides.stem(), plain.name()))) {
          return Optional.of(Ends.named(plain, marked).mentionedIn(table));
        }
      }
    }
    return Optional.empty();
  }
}
