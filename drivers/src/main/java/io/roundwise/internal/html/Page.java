package io.roundwise.internal.html;

import static io.roundwise.internal.phrases.Phrases.grouped;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import io.roundwise.internal.pictures.Picture;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** One HTML file without scripts, which asks for nothing else. */
public final class Page {
  private static final int LONGEST_SENTENCE = 1000;
  private static final int MOST_ITEMS = 40;

  private final String title;
  private final StringBuilder body = new StringBuilder();
  private boolean inSection;

  /** A number that heads the page. */
  public record Figure(String name, String value) {}

  public Page(String title, String subtitle) {
    this.title = Markup.text(title, 100);
    body.append(
        "<h1>"
            + this.title
            + "</h1>\n<p class=\"quiet\">"
            + Markup.text(subtitle, LONGEST_SENTENCE)
            + "</p>\n");
  }

  public void figures(List<Figure> figures) {
    body.append("<dl>");
    figures.forEach(
        f ->
            body.append(
                "<div><dt>"
                    + Markup.text(f.name())
                    + "</dt><dd>"
                    + Markup.text(f.value())
                    + "</dd></div>"));
    body.append("</dl>\n");
  }

  public void section(String heading) {
    body.append(inSection ? "</section>\n" : "")
        .append("<section><h2>" + Markup.text(heading) + "</h2>\n");
    inSection = true;
  }

  public void paragraph(String text) {
    body.append("<p>" + Markup.text(text, LONGEST_SENTENCE) + "</p>\n");
  }

  public void list(List<String> items) {
    body.append("<ul>");
    items.stream()
        .limit(MOST_ITEMS)
        .forEach(item -> body.append("<li>" + Markup.text(item, LONGEST_SENTENCE) + "</li>"));
    if (items.size() > MOST_ITEMS) {
      body.append(
          "<li>" + grouped((long) items.size() - MOST_ITEMS) + " more are in _run.json.</li>");
    }
    body.append("</ul>\n");
  }

  public void chart(String heading, String caption, RoundChart chart) {
    figure(
        heading,
        chart.svg(heading),
        caption + (chart.isLogarithmic() ? " The scale is logarithmic." : ""));
  }

  public void chart(String heading, String caption, BarList chart) {
    figure(heading, chart.svg(heading), caption);
  }

  public void picture(Picture picture) {
    body.append("<figure class=\"wide\">" + new Drawing(picture).svg() + caption(picture.legend()));
  }

  /** Adds a table, folded away unless it is open. */
  public void table(Table table, boolean open) {
    body.append(
        open
            ? table.html()
            : "<details><summary>Show the table</summary>" + table.html() + "</details>");
  }

  public String html() {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>Roundwise: %s</title>
        <style>
        %s</style>
        </head>
        <body><main>
        %s%s</main></body>
        </html>
        """
        .formatted(title, style(), body, inSection ? "</section>" : "");
  }

  private void figure(String heading, String svg, String caption) {
    body.append("<figure><h3>" + Markup.text(heading, 100) + "</h3>" + svg + caption(caption));
  }

  private static String caption(String text) {
    return "<figcaption>" + Markup.text(text) + "</figcaption></figure>\n";
  }

  private static String style() {
    try {
      return Resources.toString(Resources.getResource(Page.class, "page.css"), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
