package io.roundwise.internal.input.text;

import static io.roundwise.internal.phrases.Phrases.quoted;

import java.util.List;
import java.util.regex.Pattern;

/** Whether 1,234 is a little over one, or over a thousand. */
public enum DecimalMark {
  /** Guessed. A number that can be read in one way only is still read in that way. */
  LIKELY_POINT('.', false),
  LIKELY_COMMA(',', false),
  /** Given by the user, or shown by a number such as 1,250.5: the other mark groups thousands. */
  POINT('.', true),
  COMMA(',', true);

  private static final Pattern GROUPED_BY_COMMAS = thousands(",", "\\.");
  private static final Pattern GROUPED_BY_POINTS = thousands("\\.", ",");
  private static final String GAP = "[ '\u2019\u00a0\u202f]";
  private static final Pattern GROUPED_BY_GAPS = thousands(GAP, "[.,]");
  private static final Pattern EITHER_WAY = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final char mark;
  private final boolean given;

  DecimalMark(char mark, boolean given) {
    this.mark = mark;
    this.given = given;
  }

  /** Returns what the numbers show, whatever their units, or else the fallback. */
  public static DecimalMark guess(List<String> cells, DecimalMark fallback) {
    List<String> numbers =
        cells.stream()
            .map(cell -> Cell.isNumber(cell) ? cell : Cell.without(Cell.unitOf(cell), cell))
            .toList();
    boolean commas = numbers.stream().anyMatch(number -> markIn(number) == ',');
    boolean points = numbers.stream().anyMatch(number -> markIn(number) == '.');
    if (commas == points) {
      return fallback;
    }
    Pattern grouped = commas ? GROUPED_BY_POINTS : GROUPED_BY_COMMAS;
    boolean groups =
        numbers.stream()
            .anyMatch(number -> markIn(number) != 0 && grouped.matcher(number).matches());
    return commas ? (groups ? COMMA : LIKELY_COMMA) : (groups ? POINT : LIKELY_POINT);
  }

  public boolean isComma() {
    return mark == ',';
  }

  /**
   * Returns a plain decimal number that needs no guess, or NaN, so that {@link #parse} must try.
   */
  public double parsePlain(byte[] bytes, int from, int to) {
    return mark == '.' ? Numbers.parseReal(bytes, from, to) : Double.NaN;
  }

  /** Returns a finite number, or NaN for anything else. Refuses one that can be read two ways. */
  public double parse(String cell) {
    String text = cell.replace('\u2212', '-');
    char shown = markIn(text);
    if (shown == 0 && EITHER_WAY.matcher(text).matches()) {
      if (!given && text.indexOf(mark) < 0) {
        throw new BadLineException(
            "the number %s may group thousands or have decimals; give --decimal-mark"
                .formatted(quoted(text)));
      }
      shown = mark;
    }
    if ((shown == ',' ? GROUPED_BY_POINTS : GROUPED_BY_COMMAS).matcher(text).matches()) {
      text = text.replace(shown == ',' ? "." : ",", "");
    } else if (GROUPED_BY_GAPS.matcher(text).matches()) {
      text = text.replaceAll(GAP, "");
    }
    return Numbers.parseReal(text.replace(',', '.'));
  }

  /** Returns the decimal mark that a number must have been written with, or 0 if it shows none. */
  private static char markIn(String number) {
    int point = number.lastIndexOf('.');
    int comma = number.lastIndexOf(',');
    if (point == comma || EITHER_WAY.matcher(number).matches()) {
      return 0;
    }
    char last = point > comma ? '.' : ',';
    boolean groups = number.indexOf(last) != Math.max(point, comma);
    return (last == '.') != groups ? '.' : ',';
  }

  private static Pattern thousands(String group, String decimal) {
    return Pattern.compile(
        "[-+]?[1-9]\\d{0,2}(?:" + group + "\\d{3}){1,100}(?:" + decimal + "\\d+)?");
  }
}
