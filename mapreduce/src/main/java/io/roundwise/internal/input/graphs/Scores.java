package io.roundwise.internal.input.graphs;

import static io.roundwise.internal.phrases.Phrases.quoted;

import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Column.Kind;
import io.roundwise.internal.input.survey.Columns;
import io.roundwise.internal.input.survey.Guess;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.survey.ThresholdList;
import io.roundwise.internal.input.text.Numbers;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the column that a threshold is meant for. */
record Scores(Table table) {
  private static final Set<String> OF_THE_WHOLE = Name.words("match overall total final");
  private static final Set<String> PROBABILITY = Name.words("probability probabilities prob proba");

  /** Rounding may put a cosine just above 1. */
  private static final double NEARLY_ONE = 1.001;

  Optional<Column> among(Columns columns, Optional<Column> calledWeight) {
    Columns numbers = columns.without(column -> column.is(Kind.TEXT) || isOneSides(column));
    Columns scores = numbers.named(Name::isMatchScore);
    Guess<Column> guess = table.guess("weight");
    if (thresholds().areDistances()) {
      return guess
          .rule("it is called a distance", () -> theOnly(numbers.named(Name::isDistance)))
          .rule("it is called weight", calledWeight)
          .rule("there is only a score", scores.first())
          .verdict();
    }
    Columns splinks = columns.named(name -> name.is("match", "probability"));
    Columns ofTheWhole = scores.named(name -> name.parts().size() == 1 || name.has(OF_THE_WHOLE));
    // Splink has a match_weight too, but thresholds are probabilities.
    return guess
        .rule("it is the match's probability", splinks.first())
        .rule("it is called weight", calledWeight)
        .rule("it scores the whole match", () -> theOnly(ofTheWhole))
        .rule("it is called a score", () -> theOnly(scores))
        .verdict();
  }

  /** Refuses a threshold that cannot be meant for this column. */
  void check(Column column) {
    if (thresholds().count() == 0 || !table.isData() || !column.hasTitle()) {
      return;
    }
    checkDirection(column);
    checkRange(column);
    String first = table.reading().firstOf("score", List.of(column.title())).get(0);
    if (table.options().weightColumn() == null && !Name.of(first).equals(column.name())) {
      throw table.fault(
          "the threshold would apply to %s here, and to %s in an earlier file; give --weight-column",
          column, quoted(first));
    }
  }

  private ThresholdList thresholds() {
    return table.options().thresholds();
  }

  /** A distance is small where a score is high. */
  private void checkDirection(Column column) {
    Name name = column.name();
    boolean low = thresholds().areDistances();
    boolean isWrong = low ? name.isMatchScore() || name.is("match", "weight") : name.isDistance();
    String effect =
        low
            ? "--max-distance keeps the edges whose %s is low, and --threshold those where it is high"
                .formatted(column)
            : "--threshold keeps the edges whose %s is high, and --max-distance those where it is low"
                .formatted(column);
    if (isWrong && table.options().weightColumn() == null) {
      throw table.fault(
          "%s; give that, or name the column with --weight-column if the first is meant", effect);
    } else if (isWrong || (!low && name.isLength() && !name.is("w"))) {
      table.mention("", "Note that %s", effect);
    }
  }

  /** A score may be in per cent, so its values must agree with its name. */
  private void checkRange(Column column) {
    Name name = column.name();
    DoubleSummaryStatistics seen =
        column.present().stream()
            .mapToDouble(cell -> Numbers.parseReal(cell.replace(',', '.')))
            .summaryStatistics();
    boolean isUpToOne =
        seen.getCount() > 0 && Math.max(seen.getMax(), -seen.getMin()) <= NEARLY_ONE;
    boolean isProbability = isUpToOne && name.has(PROBABILITY) && seen.getMin() >= 0;
    boolean isFraction =
        isProbability || (isUpToOne && name.isMatchScore() && !column.is(Kind.INTEGER));
    double least =
        isProbability || (name.isDistance() && seen.getMin() >= 0)
            ? 0
            : isFraction ? -1 : Double.NEGATIVE_INFINITY;
    double most = isFraction ? 1 : Double.POSITIVE_INFINITY;
    for (double threshold : thresholds().values()) {
      if ((threshold < least || threshold > most) && !table.options().verbatim()) {
        throw table.fault(
            "--%s %s is %s any value of %s, by its name and first rows; name the column that it is for with --weight-column, or give --verbatim",
            thresholds().option(),
            Numbers.format(threshold),
            threshold < least ? "below" : "above",
            column);
      }
    }
  }

  private Optional<Column> theOnly(Columns scores) {
    if (scores.size() > 1) {
      throw table.fault("the threshold could apply to %s; name one with --weight-column", scores);
    }
    return scores.first();
  }

  /** Beside score_l stands score_r, and neither is the pair's. */
  private boolean isOneSides(Column column) {
    return table.pairs().stream().anyMatch(sides -> sides.alike() && sides.include(column.index()));
  }
}
