package io.roundwise.internal.input.graphs;

import static io.roundwise.internal.phrases.Phrases.quoted;

import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Column.Kind;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.Table;
import io.roundwise.internal.input.survey.WeightRule;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.DecimalMark;
import io.roundwise.internal.input.text.Encoding;
import io.roundwise.internal.input.text.Fields;
import java.io.Serializable;
import java.util.List;
import java.util.function.Predicate;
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
  static final String OPTION = "--weight-column";

  static Weights in(Table table, Column column, boolean needed) {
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
      table.mention(
          "", "Took the attribute %s for the weight, and left out any other", quoted(key));
    }
    return new Weights(column.index(), DecimalMark.POINT, "", key);
  }

  /**
   * Returns NaN beyond the last field. Refuses what is no finite number, unless the rule uses it.
   */
  static double parse(Fields fields, int field, WeightRule rule) {
    if (field >= fields.count()) {
      return Double.NaN;
    }
    DecimalMark mark = DecimalMark.LIKELY_POINT;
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
}
