package io.roundwise.internal.html;

import static io.roundwise.internal.html.Markup.cut;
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
  private static final String CAPTION = "<figcaption>%s</figcaption></figure>\n";

  private final Markup title;
  private final Markup body = new Markup();
  private boolean inSection;

  /** A number that heads the page. */
  public record Figure(String name, String value) {}

  public Page(String title, String subtitle) {
    this.title = new Markup().add("%s", cut(title, 100));
    body.add(
        "<h1>%s</h1>\n<p class=\"quiet\">%s</p>\n", this.title, cut(subtitle, LONGEST_SENTENCE));
  }

  public void figures(List<Figure> figures) {
    body.add("<dl>");
    figures.forEach(f -> body.add("<div><dt>%s</dt><dd>%s</dd></div>", f.name(), f.value()));
    body.add("</dl>\n");
  }

  public void section(String heading) {
    body.add(inSection ? "</section>\n" : "").add("<section><h2>%s</h2>\n", heading);
    inSection = true;
  }

  public void paragraph(String text) {
    body.add("<p>%s</p>\n", cut(text, LONGEST_SENTENCE));
  }

  public void list(List<String> items) {
    body.add("<ul>");
    items.stream()
        .limit(MOST_ITEMS)
        .forEach(item -> body.add("<li>%s</li>", cut(item, LONGEST_SENTENCE)));
    if (items.size() > MOST_ITEMS) {
      body.add("<li>%s more are in _run.json.</li>", grouped((long) items.size() - MOST_ITEMS));
    }
    body.add("</ul>\n");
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
    body.add("<figure class=\"wide\">%s" + CAPTION, new Drawing(picture).svg(), picture.legend());
  }

  /** Adds a table, folded away unless it is open. */
  public void table(Table table, boolean open) {
    body.add(open ? "%s" : "<details><summary>Show the table</summary>%s</details>", table.html());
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

  private void figure(String heading, Markup svg, String caption) {
    body.add("<figure><h3>%s</h3>%s" + CAPTION, cut(heading, 100), svg, caption);
  }

  private static String style() {
    try {
      return Resources.toString(Resources.getResource(Page.class, "page.css"), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
