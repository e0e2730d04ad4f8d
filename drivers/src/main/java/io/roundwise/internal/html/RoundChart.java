package io.roundwise.internal.html;

import static io.roundwise.internal.html.Markup.number;
import static io.roundwise.internal.html.Markup.percent;
import static java.util.stream.Collectors.joining;

import io.roundwise.internal.engine.Curve;
import io.roundwise.mpc.Spread;
import java.util.List;

/** An SVG chart with the rounds from left to right. */
public final class RoundChart {
  private static final int MOST_ROUND_LABELS = 7;

  /** Beyond this a bar is too thin to point at, or to stand apart from the next. */
  private static final int MOST_SEPARATE_BARS = 100;

  private final int rounds;
  private final Scale scale;
  private final double halfBar;

  /** In a space where round r is at x = r, and y runs from 0 to 100. */
  private final StringBuilder shapes = new StringBuilder();

  /** In percent of the chart. */
  private final StringBuilder marks = new StringBuilder();

  public RoundChart(int rounds, Scale scale) {
    this.rounds = Math.max(1, rounds);
    this.scale = scale;
    this.halfBar = rounds <= MOST_SEPARATE_BARS ? 0.38 : 0.5;
  }

  public void bar(int round, double value, boolean alarming, String tip) {
    if (value > 0) {
      shapes.append(
          "<path class=\""
              + (alarming ? "alarm" : "bar")
              + "\" d=\""
              + rectangle(round, 0, value)
              + "\">");
      if (rounds <= MOST_SEPARATE_BARS) {
        shapes.append("<title>Round " + round + ", " + Markup.text(tip, 100) + "</title>");
      }
      shapes.append("</path>");
    }
  }

  public void box(int round, Spread loads) {
    String across = "H" + number(round + halfBar);
    shapes.append(
        "<path class=\"whisker\" d=\"M"
            + round
            + " "
            + y((double) loads.least())
            + "V"
            + y((double) loads.most())
            + "\"/>");
    shapes.append(
        "<path class=\"bar\" d=\""
            + rectangle(round, (double) loads.lowerQuartile(), (double) loads.upperQuartile())
            + "\"/>");
    shapes.append(
        "<path class=\"median\" d=\"M"
            + number(round - halfBar)
            + " "
            + y((double) loads.median())
            + across
            + "\"/>");
  }

  public RoundChart line(List<Curve.Reading> readings) {
    shapes.append(
        readings.stream()
            .map(at -> number(Math.max(0.5, at.round())) + " " + y(at.value()))
            .collect(joining("L", "<path class=\"curve\" d=\"M", "\"/>")));
    if (rounds <= MOST_SEPARATE_BARS) {
      readings.forEach(
          at ->
              marks.append(
                  "<circle class=\"bar\" r=\"3.5\" cx=\"%s\" cy=\"%s\"><title>After round %s: %s</title></circle>"
                      .formatted(
                          x(at.round()),
                          percent(scale.depth(at.value())),
                          at.round(),
                          Units.rounded(at.value()))));
    }
    return this;
  }

  /** Adds a dashed line that the bars must stay under. */
  public RoundChart limit(double value, String name) {
    String y = percent(scale.depth(value));
    marks.append("<line class=\"limit\" x2=\"100%%\" y1=\"%s\" y2=\"%1$s\"/>".formatted(y));
    marks.append(
        "<text class=\"alarm\" x=\"100%%\" y=\"%s\" dy=\"-6\" text-anchor=\"end\">%s = %s</text>"
            .formatted(y, Markup.text(name), Units.rounded(value)));
    return this;
  }

  boolean isLogarithmic() {
    return scale.logarithmic();
  }

  String svg(String title) {
    StringBuilder svg =
        new StringBuilder(
            "<svg class=\"chart\" role=\"img\" aria-label=\"" + Markup.text(title, 100) + "\">");
    for (double tick : scale.ticks()) {
      String y = percent(scale.depth(tick));
      svg.append("<line class=\"grid\" x2=\"100%\" y1=\"" + y + "\" y2=\"" + y + "\"/>");
      svg.append(
          "<text x=\"-6\" y=\""
              + y
              + "\" dy=\"4\" text-anchor=\"end\">"
              + scale.label().apply(tick)
              + "</text>");
    }
    int step = (int) Scale.roundStep(Math.max(1, (double) rounds / MOST_ROUND_LABELS));
    for (int round = step; round <= rounds; round += step) {
      svg.append(
          "<text x=\""
              + x(round)
              + "\" y=\"100%\" dy=\"16\" text-anchor=\"middle\">"
              + round
              + "</text>");
    }
    svg.append("<text x=\"50%\" y=\"100%\" dy=\"32\" text-anchor=\"middle\">round</text>");
    svg.append("<svg viewBox=\"0.5 0 " + rounds + " 100\" preserveAspectRatio=\"none\">");
    return svg.append(shapes).append("</svg>").append(marks).append("</svg>").toString();
  }

  private String rectangle(int round, double low, double high) {
    return "M"
        + number(round - halfBar)
        + " "
        + y(low)
        + "V"
        + y(high)
        + "H"
        + number(round + halfBar)
        + "V"
        + y(low)
        + "z";
  }

  private String x(int round) {
    return percent(Math.max(0, round - 0.5) / rounds);
  }

  private String y(double value) {
    return number(100 * scale.depth(value));
  }
}
