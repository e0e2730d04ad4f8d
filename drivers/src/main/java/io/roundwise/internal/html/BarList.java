package io.roundwise.internal.html;

import static io.roundwise.internal.html.Markup.cut;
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

  Markup svg(String title) {
    double longest =
        bars.stream().mapToDouble(Bar::value).filter(value -> value > 0).max().orElse(1);
    Markup svg =
        new Markup()
            .add(
                "<svg class=\"bars\" role=\"img\" aria-label=\"%s\" height=\"%s\">",
                title, bars.size() * ROW_HEIGHT);
    for (int i = 0; i < bars.size(); i++) {
      Bar bar = bars.get(i);
      int y = i * ROW_HEIGHT + 13;
      svg.add("<text y=\"%s\">%s</text>", y, cut(bar.name(), 36));
      svg.add("<text x=\"100%\" y=\"%s\" text-anchor=\"end\">%s</text>", y, bar.shown());
      svg.add(
          "<rect y=\"%s\" height=\"10\" width=\"%s\" fill=\"%s\"/>",
          y + 4, percent(bar.value() / longest), Drawing.colour(bar.colour()));
    }
    return svg.add("</svg>");
  }
}
