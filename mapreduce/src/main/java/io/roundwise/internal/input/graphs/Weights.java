package io.roundwise.internal.input.graphs;

import static io.roundwise.internal.phrases.Phrases.quoted;

import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Column.Kind;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.survey.WeightRule;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.DecimalMark;
import io.roundwise.internal.input.text.Encoding;
import io.roundwise.internal.input.text.Fields;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a table's weights are, and how they are written.
 *
 * @param column -1 if there is none
 * @param unit such as $ or km, or nothing
 * @param key the weight's name in a cell such as {'weight': 2.5}, or nothing
 */
record Weights(int column, DecimalMark mark, String unit, String key) implements Serializable {
  static final Weights NONE = new Weights(-1, DecimalMark.LIKELY_POINT, "", "");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("[{,]\\s*['\"]?(\\w+)['\"]?\\s*[:=]\\s*(?:np\\.\\w+\\()?['\"]?([^,}'\")]*)");
  private static final Pattern NAN = Pattern.compile("(?i)[-+]?nan");
  private static final Pattern INFINITY = Pattern.compile("(?i)[-+]?inf(inity)?");
  private static final String OPTION = "--weight-column";

  static Weights of(Table table, Ends ends, boolean needed) {
    List<Column> candidates =
        table.columns().stream()
            .filter(column -> column.isData() || (column.isIndex() && column.name().isMeasure()))
            .toList();
    return of(table, ends, needed, candidates, column -> column);
  }

  /** A list of neighbours has a list of weights, where a lone number describes their vertex. */
  static Weights ofNeighbours(Table table, Ends ends) {
    return of(
        table,
        ends,
        /* needed= */ true,
        table.data().stream().filter(Column::holdsLists).toList(),
        column -> column.holdsLists() ? column.items() : column);
  }

  private static Weights of(
      Table table, Ends ends, boolean needed, List<Column> candidates, UnaryOperator<Column> view) {
    String asked = table.options().weightColumn();
    boolean holdsLabels =
        table.options().labelColumn() != null && table.specimen().file().role().isAnswer();
    if (ReadOptions.NONE.equals(asked) || holdsLabels) {
      return NONE;
    } else if (asked != null) {
      Column column = view.apply(table.find(asked));
      Scores.check(table, column);
      return in(table, column, needed);
    }
    List<Column> others =
        candidates.stream().filter(column -> !ends.include(column)).map(view).toList();
    Optional<Column> attributes =
        others.stream().filter(column -> column.is(Kind.ATTRIBUTES)).findFirst();
    Optional<Column> found =
        attributes.or(
            () ->
                table.hasNames()
                    ? byName(table, ends, others, needed)
                    : byPlace(table, ends, others, needed));
    found.ifPresent(column -> Scores.check(table, column));
    // A part without rows lacks no weights.
    return found
        .or(
            () ->
                Optional.of(table.column(Math.max(2, table.columns().size())))
                    .filter(any -> table.isEmpty()))
        .map(column -> in(table, column, needed))
        .orElse(NONE);
  }

  /** Refuses what is no finite number, unless the rule has a use for it. */
  static double parse(Fields fields, int field, DecimalMark mark, WeightRule rule) {
    double plain = mark.parsePlain(fields.bytes(), fields.start(field), fields.end(field));
    return Double.isNaN(plain) ? parse(fields.text(field, Encoding.UTF8), mark, rule) : plain;
  }

  /** Returns NaN for a row that has no weight. */
  double read(Fields fields, int field, Encoding encoding, WeightRule rule) {
    if (field < 0 || fields.isEmpty(field)) {
      return Double.NaN;
    }
    double plain = mark.parsePlain(fields.bytes(), fields.start(field), fields.end(field));
    if (!Double.isNaN(plain)) {
      return plain;
    }
    String cell = fields.text(field, encoding);
    if (cell.startsWith("{") && cell.endsWith("}")) {
      cell = attribute(cell);
    }
    // NaN is a value that a computation gave, where NA is one that was never there.
    return Cell.isMissing(cell) && !Cell.isNumber(cell)
        ? Double.NaN
        : parse(unit.isEmpty() ? cell : Cell.without(unit, cell), mark, rule);
  }

  private String attribute(String cell) {
    Matcher attribute = ATTRIBUTE.matcher(cell);
    while (attribute.find()) {
      if (attribute.group(1).equals(key.isEmpty() ? "weight" : key)) {
        return attribute.group(2).strip();
      }
    }
    return "";
  }

  private static double parse(String cell, DecimalMark mark, WeightRule rule) {
    double weight = mark.parse(cell);
    if (!Double.isNaN(weight) || (rule.allowsNaN() && NAN.matcher(cell).matches())) {
      return weight;
    } else if (rule.hasThreshold() && INFINITY.matcher(cell).matches()) {
      return cell.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    throw new BadLineException(
        "the weight %s is not a finite number".formatted(quoted(cell))
            + (NAN.matcher(cell).matches()
                ? "; --missing-weight gives such rows one"
                : Cell.isNumber(cell) ? "" : "; if that column holds no weights, give " + OPTION));
  }

  private static Weights in(Table table, Column column, boolean needed) {
    if (!column.is(Kind.ATTRIBUTES)) {
      return new Weights(
          column.index(), table.decimalMark(column.present(), needed), column.unit(), "");
    }
    List<String> keys =
        column.present().stream()
            .flatMap(cell -> ATTRIBUTE.matcher(cell).results())
            .filter(attribute -> Cell.isNumber(attribute.group(2).strip()))
            .map(attribute -> attribute.group(1))
            .distinct()
            .toList();
    String key =
        List.<Predicate<Name>>of(Name::isWeight, Name::isLength, Name::isScore).stream()
            .flatMap(test -> keys.stream().filter(each -> test.test(Name.of(each))))
            .findFirst()
            .orElse("weight");
    if (needed && !keys.isEmpty() && !keys.equals(List.of("weight"))) {
      table
          .reading()
          .note(
              "Took the attribute %s for the weight, and left out any other."
                  .formatted(quoted(key)));
    }
    return new Weights(column.index(), DecimalMark.POINT, "", key);
  }

  private static Optional<Column> byName(
      Table table, Ends ends, List<Column> others, boolean needed) {
    Optional<Column> called =
        first(others, column -> column.name().parts().size() == 1 && column.name().isWeight());
    if (table.specimen().file().role().isAnswer()) {
      // An answer's third column may be an edge's colour.
      return called
          .or(() -> first(others, column -> column.name().isLabel()))
          .or(() -> first(others, Column::holdsNumbers));
    }
    if (table.options().thresholds().count() > 0) {
      Optional<Column> scored = Scores.among(table, others, called);
      if (scored.isPresent()) {
        table
            .reading()
            .guess("Took the column %s for the weight".formatted(scored.get().shown()), OPTION);
        return scored;
      }
    }
    if (called.isPresent() || !needed) {
      return needed ? called : Optional.empty();
    }
    List<Column> numeric =
        others.stream()
            .filter(column -> column.holdsNumbers() && !column.name().isKey())
            .filter(column -> column.listSeparator().isEmpty())
            .filter(column -> column.index() > ends.second() || !column.name().isRowNumber())
            .toList();
    List<Column> real =
        numeric.stream()
            .filter(column -> !column.is(Kind.INTEGER) && !column.name().isTime())
            .toList();
    Optional<Column> likely =
        first(others, column -> column.name().isWeight() && !column.is(Kind.TEXT))
            .or(() -> first(numeric, column -> column.name().isLength()))
            .or(() -> first(numeric, column -> column.name().isScore()))
            .or(() -> real.size() == 1 ? Optional.of(real.get(0)) : Optional.empty())
            .or(
                () ->
                    first(
                        numeric,
                        column ->
                            column.index() == ends.next()
                                && (ends.weightMayFollow() || column.title().isEmpty())
                                && !column.name().isTime()
                                && (numeric.size() == 1
                                    || table.options().thresholds().count() == 0)));
    table
        .reading()
        .guess(
            likely
                .map(column -> "Took the column %s for the weight".formatted(column.shown()))
                .orElse("No column is called weight, so each edge weighs 1"),
            OPTION);
    return likely;
  }

  /** A third column is checked even where weights are not needed: it may be the rest of a name. */
  private static Optional<Column> byPlace(
      Table table, Ends ends, List<Column> others, boolean needed) {
    Column next = table.column(ends.next());
    boolean usual = ends.next() == 2 && next.title().isEmpty();
    if (!table.options().columns().isEmpty()) {
      return Optional.empty();
    } else if (usual
        && (next.is(Kind.EMPTY) || (next.holdsNumbers() && !next.looksLikeTimestamps()))) {
      return Optional.of(next);
    }
    List<Column> numeric =
        others.stream()
            .filter(column -> column.holdsNumbers() && column.title().isEmpty())
            .toList();
    Optional<Column> likely =
        first(numeric, column -> column.is(Kind.REAL) && !column.looksLikeTimestamps())
            .or(
                () ->
                    first(
                        numeric,
                        column -> column.index() >= ends.next() && !column.looksLikeTimestamps()))
            .or(() -> first(numeric, column -> column.index() >= ends.next()));
    if (needed) {
      likely.ifPresent(
          column ->
              table
                  .reading()
                  .guess("Took the column %s for the weight".formatted(column.shown()), OPTION));
    }
    boolean mayBeRestOfName =
        table.syntax().dialect().splitsAtBlanks() && next.cells().contains("");
    return usual && likely.isEmpty() && (needed || mayBeRestOfName) && next.is(Kind.TEXT)
        ? Optional.of(next)
        : likely.filter(column -> needed || table.specimen().file().role().isAnswer());
  }

  private static Optional<Column> first(List<Column> columns, Predicate<Column> test) {
    return columns.stream().filter(test).findFirst();
  }
}
