package io.roundwise.internal.html;

import java.util.List;

/** A table that scrolls sideways on a narrow screen. */
public final class Table {
  private static final int LONGEST_CELL = 240;

  private final List<String> columns;
  private final StringBuilder body = new StringBuilder();

  /** A column whose name starts with # holds numbers. */
  public Table(String... columns) {
    this.columns = List.of(columns);
  }

  public void row(String... cells) {
    addRow(Markup.text(cells[0], LONGEST_CELL), cells);
  }

  /** Adds a row whose first cell leads to a file beside the page. */
  public void linkedRow(String relativeUrl, String... cells) {
    addRow(
        "<a href=\""
            + Markup.text(relativeUrl)
            + "\">"
            + Markup.text(cells[0], LONGEST_CELL)
            + "</a>",
        cells);
  }

  String html() {
    StringBuilder head = new StringBuilder();
    for (int i = 0; i < columns.size(); i++) {
      head.append("<th" + alignment(i) + Markup.text(columns.get(i).replace("#", "")) + "</th>");
    }
    return "<div class=\"scroll\" tabindex=\"0\"><table><thead><tr>"
        + head
        + "</tr></thead><tbody>\n"
        + body
        + "</tbody></table></div>";
  }

  private void addRow(String first, String... cells) {
    body.append("<tr>");
    for (int i = 0; i < cells.length; i++) {
      body.append(
          "<td" + alignment(i) + (i == 0 ? first : Markup.text(cells[i], LONGEST_CELL)) + "</td>");
    }
    body.append("</tr>\n");
  }

  private String alignment(int column) {
    return columns.get(column).startsWith("#") ? " class=\"n\">" : ">";
  }
}
