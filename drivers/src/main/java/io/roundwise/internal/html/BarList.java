package io.roundwise.internal.html;

import static io.roundwise.internal.html.Markup.percent;

import java.util.ArrayList;
import java.util.List;

/** An SVG chart of named bars, one below the other. */
public final class BarList {
  private static final int ROW_HEIGHT = 32;

  private final List<Bar> bars = new ArrayList<>();

  private record Bar(String name, double value, String shown, int colour) {}

  public void add(String name, double value, String shown, int colour) {
    bars.add(new Bar(name, value, shown, colour));
  }

  String svg(String title) {
    double longest =
        bars.stream().mapToDouble(Bar::value).filter(value -> value > 0).max().orElse(1);
    StringBuilder svg =
        new StringBuilder(
            "<svg class=\"bars\" role=\"img\" aria-label=\"%s\" height=\"%s\">"
                .formatted(Markup.text(title), bars.size() * ROW_HEIGHT));
    for (int i = 0; i < bars.size(); i++) {
      Bar bar = bars.get(i);
      int y = i * ROW_HEIGHT + 13;
      svg.append("<text y=\"%s\">%s</text>".formatted(y, Markup.text(bar.name(), 36)));
      svg.append(
          "<text x=\"100%%\" y=\"%s\" text-anchor=\"end\">%s</text>"
              .formatted(y, Markup.text(bar.shown())));
      svg.append(
          "<rect y=\"%s\" height=\"10\" width=\"%s\" fill=\"%s\"/>"
              .formatted(y + 4, percent(bar.value() / longest), Drawing.colour(bar.colour())));
    }
    return svg.append("</svg>").toString();
  }
}
