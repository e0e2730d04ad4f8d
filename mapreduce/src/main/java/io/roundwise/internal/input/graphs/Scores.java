package io.roundwise.internal.input.graphs;

import static io.roundwise.internal.phrases.Phrases.listed;
import static io.roundwise.internal.phrases.Phrases.quoted;

import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.survey.Sides;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.survey.ThresholdList;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.Numbers;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the column that a threshold is meant for. */
final class Scores {
  private static final Set<String> OF_THE_WHOLE = Name.words("match overall total final");
  private static final Set<String> PROBABILITY = Name.words("probability probabilities prob proba");

  /** Rounding may put a cosine just above 1. */
  private static final double NEARLY_ONE = 1.001;

  private Scores() {}

  static Optional<Column> among(Table table, List<Column> columns, Optional<Column> calledWeight) {
    List<Column> scores = named(table, columns, Name::isMatchScore);
    if (table.options().thresholds().areDistances()) {
      // A score is taken only to be refused.
      return theOnly(table, named(table, columns, Name::isDistance))
          .or(() -> calledWeight)
          .or(() -> scores.stream().findFirst());
    }
    // Splink has a match_weight too, but thresholds are probabilities.
    return columns.stream()
        .filter(column -> column.name().parts().equals(List.of("match", "probability")))
        .findFirst()
        .or(() -> calledWeight)
        .or(
            () ->
                theOnly(
                    table, scores.stream().filter(column -> isOfTheWhole(column.name())).toList()))
        .or(() -> theOnly(table, scores));
  }

  /** Refuses a threshold that cannot be meant for this column. */
  static void check(Table table, Column column) {
    if (table.options().thresholds().count() == 0
        || table.specimen().file().role() != InputFile.Role.DATA
        || column.title().isEmpty()) {
      return;
    }
    checkDirection(table, column);
    if (!table.options().verbatim()) {
      checkRange(table, column);
    }
    String first = table.reading().firstOf("score", List.of(column.title())).get(0);
    if (table.options().weightColumn() == null && !Name.of(first).equals(column.name())) {
      throw table.fault(
          "the threshold would apply to %s here, and to %s in an earlier file; give --weight-column"
              .formatted(column.shown(), quoted(first)));
    }
  }

  /** A distance is small where a score is high. */
  private static void checkDirection(Table table, Column column) {
    ThresholdList thresholds = table.options().thresholds();
    Name name = column.name();
    boolean low = thresholds.areDistances();
    boolean isWrong =
        low
            ? name.isMatchScore() || name.parts().equals(List.of("match", "weight"))
            : name.isDistance();
    String effect =
        "--%s keeps the edges whose %s is %s, and --%s those where it is %s"
            .formatted(
                thresholds.option(),
                column.shown(),
                low ? "low" : "high",
                low ? ReadOptions.THRESHOLD : ReadOptions.MAX_DISTANCE,
                low ? "high" : "low");
    if (isWrong && table.options().weightColumn() == null) {
      throw table.fault(
          "%s; give that, or name the column with --weight-column if the first is meant"
              .formatted(effect));
    } else if (isWrong || (!low && name.isLength() && !name.parts().equals(List.of("w")))) {
      table.reading().note("Note that %s.".formatted(effect));
    }
  }

  /** A score may be in per cent, so its values must agree with its name. */
  private static void checkRange(Table table, Column column) {
    Name name = column.name();
    DoubleSummaryStatistics seen =
        column.present().stream()
            .mapToDouble(cell -> Numbers.parseReal(cell.replace(',', '.')))
            .summaryStatistics();
    boolean isUpToOne =
        seen.getCount() > 0 && Math.max(seen.getMax(), -seen.getMin()) <= NEARLY_ONE;
    boolean isProbability = isUpToOne && name.has(PROBABILITY) && seen.getMin() >= 0;
    boolean isFraction =
        isProbability || (isUpToOne && name.isMatchScore() && !column.is(Column.Kind.INTEGER));
    double least =
        isProbability || (name.isDistance() && seen.getMin() >= 0)
            ? 0
            : isFraction ? -1 : Double.NEGATIVE_INFINITY;
    double most = isFraction ? 1 : Double.POSITIVE_INFINITY;
    for (double threshold : table.options().thresholds().values()) {
      if (threshold < least || threshold > most) {
        throw table.fault(
            "--%s %s is %s any value of %s, by its name and first rows; name the column that it is for with --weight-column, or give --verbatim"
                .formatted(
                    table.options().thresholds().option(),
                    Numbers.format(threshold),
                    threshold < least ? "below" : "above",
                    column.shown()));
      }
    }
  }

  private static List<Column> named(Table table, List<Column> columns, Predicate<Name> test) {
    return columns.stream()
        .filter(
            column ->
                test.test(column.name())
                    && !column.is(Column.Kind.TEXT)
                    && !isOneSides(table, column))
        .toList();
  }

  private static boolean isOfTheWhole(Name name) {
    return name.parts().size() == 1 || name.has(OF_THE_WHOLE);
  }

  private static Optional<Column> theOnly(Table table, List<Column> scores) {
    if (scores.size() > 1) {
      throw table.fault(
          "the threshold could apply to %s; name one with --weight-column"
              .formatted(listed(scores.stream().map(Column::shown).toList())));
    }
    return scores.stream().findFirst();
  }

  /** Beside score_l stands score_r, and neither is the pair's. */
  private static boolean isOneSides(Table table, Column column) {
    return Sides.among(table.names()).stream()
        .anyMatch(
            sides ->
                sides.alike()
                    && (sides.first() == column.index() || sides.second() == column.index()));
  }
}
