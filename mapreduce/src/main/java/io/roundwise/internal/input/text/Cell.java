package io.roundwise.internal.input.text;

import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the text of a cell stands for. Every kind of input takes these meanings. */
public final class Cell {
  private static final Pattern ABSENT =
      Pattern.compile("|\\\\N|#(N/A|DIV/0!|NAME\\?|(REF|VALUE|NUM|NULL|ERROR)!)");
  private static final Pattern NO_NUMBER =
      Pattern.compile("(?i)n/?a|na[nt]|null|none|nil|<na>|[-?]");
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)[-+\u2212]?+((\\d([\\d.,]|['\u2019\u00a0\u202f](?=\\d{3})| (?=\\d{3}[.,]\\d+$))*+|[.,]\\d++)"
              + "(e[-+]?+\\d++)?+|nan|inf(inity)?)");
  private static final Pattern FLOAT =
      Pattern.compile("-?(?:0|[1-9]\\d{0,30})(?:\\.(\\d{0,30}))?(?:[eE]([-+]?\\d{1,3}))?");
  private static final Pattern TIME =
      Pattern.compile(
          "(\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.]\\d{4}|\\d\\d?/\\d\\d?/\\d\\d)([T ,].*)?"
              + "|\\d\\d?:\\d\\d(:\\d\\d[.,]?\\d*)?( ?[AaPp][Mm])?");
  private static final Pattern WITH_UNIT =
      Pattern.compile("[-+]?(\\p{Sc}).*\\d|.*\\d[ \u00a0\u202f]?([\\p{Sc}%\u00b0\\p{L}]{1,4})");
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand|sub)[ -]?)?(totals?|sum)\\s*:?");

  private static final BigDecimal LARGEST_EXACT = BigDecimal.valueOf((1L << 53) - 1);

  private Cell() {}

  /** Tells whether the cell has no value, even among names. */
  public static boolean isAbsent(String cell) {
    return cell.isEmpty()
        || ((cell.charAt(0) == '#' || cell.charAt(0) == '\\') && ABSENT.matcher(cell).matches());
  }

  /** Tells whether the cell has no value where it stands among numbers. */
  public static boolean isMissing(String cell) {
    return isAbsent(cell)
        || (cell.length() <= 4 && !isDigits(cell) && NO_NUMBER.matcher(cell).matches());
  }

  /** Tells whether the cell is written like a number, even one that is not finite. */
  public static boolean isNumber(String cell) {
    return isDigits(cell) || NUMBER.matcher(cell).matches();
  }

  /** Tells whether the cell has a value that is no number, with or without a sign of currency. */
  public static boolean isWord(String cell) {
    return !isMissing(cell) && !isNumber(cell) && !isAmount(cell);
  }

  /** Tells whether the cell is a number with a sign of currency or per cent. */
  public static boolean isAmount(String cell) {
    String unit = unitOf(cell);
    return !unit.isEmpty() && unit.chars().noneMatch(Character::isLetter);
  }

  /** Returns the $ of $10 or the kg of 10 kg, and nothing for any other cell. */
  public static String unitOf(String cell) {
    Matcher match = WITH_UNIT.matcher(cell);
    if (cell.length() > 40 || cell.startsWith("0x") || !match.matches()) {
      return "";
    }
    String unit = match.group(1) == null ? match.group(2) : match.group(1);
    return isNumber(without(unit, cell)) ? unit : "";
  }

  /** Returns the number in a cell that may have this unit. */
  public static String without(String unit, String cell) {
    return cell.replaceFirst("[ \u00a0\u202f]?" + Pattern.quote(unit) + "[ \u00a0\u202f]?", "");
  }

  public static boolean isTime(String cell) {
    return TIME.matcher(cell).matches();
  }

  /** Tells whether the cell could be seconds or milliseconds since 1970. */
  public static boolean isTimestamp(String cell) {
    return cell.length() >= 9 && cell.matches("([89]|1\\d)\\d{8}(\\d{3})?(\\.\\d+)?");
  }

  /** Tells whether the cell is the caption of a row of totals. */
  public static boolean isTotal(String cell) {
    return TOTAL.matcher(cell).matches();
  }

  /** Tells whether a row is such a caption, and numbers or gaps. */
  public static boolean isTotals(List<String> row) {
    List<String> filled = row.stream().filter(cell -> !cell.isEmpty()).toList();
    return !filled.isEmpty()
        && isTotal(filled.get(0))
        && row.size() > 1
        && filled.stream().skip(1).noneMatch(Cell::isWord);
  }

  /** Returns the integer that the cell is, written plainly or as a float such as 7.0 or 2e+05. */
  public static @Nullable Long integer(String cell) {
    Long plain = Longs.tryParse(cell);
    if (plain != null) {
      return plain.toString().equals(cell) ? plain : null;
    }
    BigDecimal whole = wholeFloat(cell);
    return whole == null || isRounded(cell) ? null : whole.longValueExact();
  }

  /** Like {@link #integer}, but 12e3 may be a hash, so only a point or a sign makes a float. */
  public static @Nullable Long savedAsFloat(String cell) {
    return isSpeltAsFloat(cell) ? integer(cell) : null;
  }

  public static boolean isSpeltAsFloat(String cell) {
    return cell.contains(".") || cell.contains("+");
  }

  /** Tells whether the cell is a whole float that may have lost digits of the integer it was. */
  public static boolean isRounded(String cell) {
    BigDecimal whole = wholeFloat(cell);
    if (whole == null) {
      return false;
    }
    // Spreadsheets and %g cut a long integer to six digits, as in 1.23457E+11.
    boolean cutShort = cell.contains("+") && whole.scale() < 0 && whole.precision() >= 5;
    return cutShort || whole.abs().compareTo(LARGEST_EXACT) > 0;
  }

  /** Tells whether the cell is a whole number in any spelling, with leading zeros too. */
  public static boolean isWhole(String cell) {
    boolean signed = cell.startsWith("-") || cell.startsWith("+");
    return isDigits(signed ? cell.substring(1) : cell) || wholeFloat(cell) != null;
  }

  private static @Nullable BigDecimal wholeFloat(String cell) {
    Matcher parts = FLOAT.matcher(cell);
    if (!parts.matches() || (parts.group(1) == null && parts.group(2) == null)) {
      return null;
    }
    BigDecimal value = new BigDecimal(cell);
    return value.signum() == 0 || value.stripTrailingZeros().scale() <= 0 ? value : null;
  }

  private static boolean isDigits(String cell) {
    for (int at = 0; at < cell.length(); at++) {
      if (cell.charAt(at) < '0' || cell.charAt(at) > '9') {
        return false;
      }
    }
    return !cell.isEmpty();
  }
}
