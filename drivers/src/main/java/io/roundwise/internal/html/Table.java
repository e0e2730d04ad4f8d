package io.roundwise.internal.html;

import static io.roundwise.internal.html.Markup.cut;

import java.util.List;

/** A table that scrolls sideways on a narrow screen. */
public final class Table {
  private static final int LONGEST_CELL = 240;

  private final List<String> columns;
  private final Markup body = new Markup();

  /** A column whose name starts with # holds numbers. */
  public Table(String... columns) {
    this.columns = List.of(columns);
  }

  public void row(String... cells) {
    addRow(cut(cells[0], LONGEST_CELL), cells);
  }

  /** Adds a row whose first cell leads to a file beside the page. */
  public void linkedRow(String relativeUrl, String... cells) {
    addRow(
        new Markup().add("<a href=\"%s\">%s</a>", relativeUrl, cut(cells[0], LONGEST_CELL)), cells);
  }

  Markup html() {
    Markup table = new Markup().add("<div class=\"scroll\" tabindex=\"0\"><table><thead><tr>");
    for (int i = 0; i < columns.size(); i++) {
      table.add("<th%s>%s</th>", alignment(i), columns.get(i).replace("#", ""));
    }
    return table.add("</tr></thead><tbody>\n%s</tbody></table></div>", body);
  }

  private void addRow(Object first, String... cells) {
    body.add("<tr>");
    for (int i = 0; i < cells.length; i++) {
      body.add("<td%s>%s</td>", alignment(i), i == 0 ? first : cut(cells[i], LONGEST_CELL));
    }
    body.add("</tr>\n");
  }

  private Markup alignment(int column) {
    return new Markup().add(columns.get(column).startsWith("#") ? " class=\"n\"" : "");
  }
}
