package io.roundwise.internal.input.graphs;

import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Column.Kind;
import io.roundwise.internal.input.survey.Columns;
import io.roundwise.internal.input.survey.Guess;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.survey.Table;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Finds the column of a table's weights.
 *
 * @param others the columns that could be it
 */
record WeightRules(Table table, Ends ends, Columns others, boolean needed) {
  static Weights ofEdges(Table table, Ends ends, boolean needed) {
    Columns others =
        table
            .where(column -> column.isData() || (column.isIndex() && column.name().isMeasure()))
            .without(ends::include);
    return new WeightRules(table, ends, others, needed).find(column -> column);
  }

  /** A list of neighbours has a list of weights, where a lone number describes their vertex. */
  static Weights ofNeighbours(Table table, Ends ends) {
    Columns lists = table.data().where(Column::holdsLists).without(ends::include);
    return new WeightRules(
            table, ends, new Columns(lists.stream().map(Column::items)), /* needed= */ true)
        .find(column -> column.holdsLists() ? column.items() : column);
  }

  private Weights find(UnaryOperator<Column> viewOfAsked) {
    if (ReadOptions.NONE.equals(table.options().weightColumn())
        || (table.options().labelColumn() != null && table.isAnswer())) {
      return Weights.NONE;
    }
    Columns attributes = others.where(column -> column.is(Kind.ATTRIBUTES));
    Optional<Column> found =
        guess()
            .rule("--weight-column names it", table.asked().weight().map(viewOfAsked))
            .rule("a column holds attributes", attributes.first())
            .verdict()
            .or(() -> !table.hasNames() ? byPlace() : table.isAnswer() ? ofAnAnswer() : byName());
    found.ifPresent(new Scores(table)::check);
    if (found.isEmpty() && !table.isEmpty()) {
      return Weights.NONE;
    }
    // A part without rows lacks no weights.
    return Weights.in(
        table, found.orElse(table.column(Math.max(2, table.columns().size()))), needed);
  }

  private Guess<Column> guess() {
    return table.guess(needed ? "weight" : "");
  }

  private Optional<Column> calledWeight() {
    return others.named(name -> name.parts().size() == 1 && name.isWeight()).first();
  }

  /** An answer's third column may be an edge's colour. */
  private Optional<Column> ofAnAnswer() {
    return calledWeight()
        .or(others.named(Name::isLabel).and(others.where(Column::holdsNumbers))::first);
  }

  private Optional<Column> byName() {
    boolean hasThreshold = table.options().thresholds().count() > 0;
    Optional<Column> scored =
        hasThreshold ? new Scores(table).among(others, calledWeight()) : Optional.empty();
    if (scored.isPresent() || !needed) {
      return scored.map(this::mentioned);
    } else if (calledWeight().isPresent()) {
      return guess().rule("it is called weight", calledWeight()).verdict();
    }
    Columns weights = others.named(Name::isWeight).without(column -> column.is(Kind.TEXT));
    Columns numeric = others.where(this::isQuantity);
    Columns timeless = numeric.named(name -> !name.isTime());
    Columns fractions = timeless.without(column -> column.is(Kind.INTEGER));
    Columns next =
        timeless.where(
            column -> column.index() == ends.next() && (numeric.size() == 1 || !hasThreshold));
    Optional<Column> likely =
        guess()
            .rule("its name has weight in it", weights.first())
            .rule("it is called a length", numeric.named(Name::isLength).first())
            .rule("it is called a score", numeric.named(Name::isScore).first())
            .rule("it is the only column of fractions", fractions.only())
            .rule(
                "it follows the ends",
                next.where(column -> ends.weightMayFollow() || !column.hasTitle()).first())
            .stop("no column could be one", /* holds= */ true)
            .verdict();
    if (likely.isEmpty()) {
      table.mention(Weights.OPTION, "No column is called weight, so each edge weighs 1");
    }
    return likely.map(this::mentioned);
  }

  private boolean isQuantity(Column column) {
    boolean numbersRows = column.index() <= ends.second().index() && column.name().isRowNumber();
    return column.holdsNumbers()
        && !column.name().isKey()
        && !column.mayHoldLists()
        && !numbersRows;
  }

  /** A third column is checked even where weights are not needed: it may be the rest of a name. */
  private Optional<Column> byPlace() {
    Column next = table.column(ends.next());
    boolean isThird = ends.next() == 2 && !next.hasTitle();
    boolean isUsual =
        isThird && (next.is(Kind.EMPTY) || (next.holdsNumbers() && !next.looksLikeTimestamps()));
    boolean mayBeRestOfName =
        table.syntax().dialect().splitsAtBlanks() && next.cells().contains("");
    boolean isChecked = isThird && next.is(Kind.TEXT) && (needed || mayBeRestOfName);
    Columns numeric = others.where(column -> column.holdsNumbers() && !column.hasTitle());
    Columns timeless = numeric.without(Column::looksLikeTimestamps);
    Predicate<Column> isLater = column -> column.index() >= ends.next();
    Optional<Column> found =
        guess()
            .stop("--columns leaves the others out", table.hasAsked())
            .when("it is the third column", isUsual, next)
            .rule("it holds fractions", timeless.where(column -> column.is(Kind.REAL)).first())
            .rule("it is the next that is no time", timeless.where(isLater).first())
            .rule("it is the next column of numbers", numeric.where(isLater).first())
            .when("only the third column could be one", isChecked, next)
            .verdict();
    if (isUsual || found.filter(numeric::contains).isEmpty()) {
      return found;
    }
    return needed ? found.map(this::mentioned) : found.filter(any -> table.isAnswer());
  }

  private Column mentioned(Column column) {
    table.mention(Weights.OPTION, "Took the column %s for the weight", column);
    return column;
  }
}
