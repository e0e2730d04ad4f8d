package io.roundwise.internal.input.survey;

import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.Dialect;
import java.io.Serializable;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Tells comments from rows whose first cell starts with a comment's mark, such as #tag.
 *
 * @param marks the characters that start a comment; a slash does so only if it is doubled
 * @param tagged what a line is whose mark touches a word, and that has the shape of a row
 */
public record Comments(String marks, Tagged tagged) implements Serializable {
  static final String USUAL_MARKS = "#%/";
  static final Comments NONE = new Comments("", Tagged.ROW);

  private static final Pattern FIRST_CELL = Pattern.compile("[\\s,;|\1].*");

  public enum Tagged {
    COMMENT,
    ROW,
    /** Either could be meant, so the user must say. */
    REFUSED
  }

  /** Finds out what the tagged lines of a sample are, from the rows that have no mark. */
  static Tagged judge(Grid unmarked, Grid all, Expected expected) {
    if (unmarked.share(0, Cell::isNumber) >= 0.5) {
      return Tagged.COMMENT;
    }
    if (all.syntax().dialect() != Dialect.BLANKS || expected.allowsOneCell()) {
      return Tagged.ROW;
    }
    boolean tagsAreVertices =
        all.rows().stream()
            .flatMap(row -> row.cells().stream().skip(1))
            .anyMatch(cell -> cell.length() > 1 && cell.charAt(0) == '#' && !Cell.isAbsent(cell));
    return tagsAreVertices
        ? Tagged.ROW
        : unmarked.rows().isEmpty() ? Tagged.COMMENT : Tagged.REFUSED;
  }

  boolean mayStartWith(byte first) {
    return marks.indexOf(first) >= 0;
  }

  /** Tells whether the line starts with a mark, other than that of a spreadsheet's error. */
  boolean isMarked(String line) {
    String text = line.stripLeading();
    return !text.isEmpty()
        && marks.indexOf(text.charAt(0)) >= 0
        && (text.charAt(0) != '/' || text.startsWith("//"))
        && !Cell.isAbsent(FIRST_CELL.matcher(text).replaceFirst(""));
  }

  /** Tells whether the line is a comment that no row resembles. */
  boolean isProse(String line) {
    if (!isMarked(line)) {
      return false;
    }
    String text = line.stripLeading();
    int next = text.startsWith("//") ? 2 : 1;
    return next == text.length()
        || Character.isWhitespace(text.charAt(next))
        || marks.indexOf(text.charAt(next)) >= 0;
  }

  /** Returns a comment without its marks. */
  String text(String line) {
    return line.stripLeading().replaceFirst("^[" + Pattern.quote(marks) + "]+ *", "");
  }

  /** Tells whether the cells of a comment's text could be a row of ids or numbers. */
  static boolean areNumbers(List<String> cells) {
    return cells.stream().limit(2).allMatch(Cell::isNumber) && !cells.isEmpty();
  }
}
