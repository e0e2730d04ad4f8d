package io.roundwise.internal.input.survey;

import java.util.regex.Pattern;

/** The lines that database shells, notebooks and Markdown put around a table. */
final class Decoration {
  /** A box-drawing character, as the three bytes of its UTF-8. */
  private static final String BOX = "\u00e2[\u0094\u0095][\u0080-\u00bf]";

  private static final Pattern RULE_OR_FOOTER =
      Pattern.compile(
          "(?=.*(---|===|"
              + BOX
              + "))([-=+|:,;\"\\s]|"
              + BOX
              + ")++"
              + "|\\s*(```|~~~)\\w*\\s*"
              + "|\\s*[(\\[]?\\d[\\d,]* rows?(\\(s\\))?( x \\d+ columns?| in set.*| selected.*| affected)?[)\\]]?[,;\\s]*");
  private static final Pattern CUT_SHORT =
      Pattern.compile(
          "\\s*((\\.{2,3}|\u00e2\u0080\u00a6)[,;|\\s]*+)++|only showing top \\d+ rows?\\s*");

  private Decoration() {}

  /** Tells at little cost whether the line that starts here needs a closer look. */
  static boolean mayStartAt(byte[] line, int at) {
    int end = at;
    while (line[end] >= '0' && line[end] <= '9') {
      end++;
    }
    return switch (line[end]) {
      case ' ' -> line[end + 1] == 'r' && line[end + 2] == 'o';
      case '-' -> end == at && line[at + 1] == '-';
      case 'o' -> end == at && line[at + 1] == 'n' && line[at + 2] == 'l';
      case '=', '+', '|', ':', '(', '[', '`', '~', '.', (byte) 0xE2 -> end == at;
      default -> false;
    };
  }

  static boolean isRuleOrFooter(String latin1) {
    return RULE_OR_FOOTER.matcher(latin1).matches();
  }

  /** Tells whether the line only says that the file ends. It could be a row of one cell. */
  static boolean isEndMark(String latin1) {
    return latin1.length() < 10 && latin1.strip().matches("EOF|END");
  }

  /** Tells whether the line stands for rows that a program did not print. */
  static boolean isEllipsis(String latin1) {
    return CUT_SHORT.matcher(latin1).matches();
  }
}
