package io.roundwise.internal.html;

import static io.roundwise.internal.html.Markup.cut;
import static io.roundwise.internal.html.Markup.percent;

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
  private final Markup shapes = new Markup();

  /** In percent of the chart. */
  private final Markup marks = new Markup();

  public RoundChart(int rounds, Scale scale) {
    this.rounds = Math.max(1, rounds);
    this.scale = scale;
    this.halfBar = rounds <= MOST_SEPARATE_BARS ? 0.38 : 0.5;
  }

  public void bar(int round, double value, boolean alarming, String tip) {
    if (value > 0) {
      shapes.add(
          "<path class=\"%s\" d=\"%s\">", alarming ? "alarm" : "bar", rectangle(round, 0, value));
      if (rounds <= MOST_SEPARATE_BARS) {
        shapes.add("<title>Round %s, %s</title>", round, cut(tip, 100));
      }
      shapes.add("</path>");
    }
  }

  public void box(int round, Spread loads) {
    shapes.add(
        "<path class=\"whisker\" d=\"M%s %sV%s\"/>",
        round, y((double) loads.least()), y((double) loads.most()));
    shapes.add(
        "<path class=\"bar\" d=\"%s\"/>",
        rectangle(round, (double) loads.lowerQuartile(), (double) loads.upperQuartile()));
    shapes.add(
        "<path class=\"median\" d=\"M%s %sH%s\"/>",
        round - halfBar, y((double) loads.median()), round + halfBar);
  }

  public RoundChart line(List<Curve.Reading> readings) {
    shapes.add("<path class=\"curve\" d=\"M");
    for (int i = 0; i < readings.size(); i++) {
      Curve.Reading at = readings.get(i);
      shapes.add(i == 0 ? "%s %s" : "L%s %s", Math.max(0.5, at.round()), y(at.value()));
      if (rounds <= MOST_SEPARATE_BARS) {
        marks.add(
            "<circle class=\"bar\" r=\"3.5\" cx=\"%s\" cy=\"%s%\">", x(at.round()), y(at.value()));
        marks.add(
            "<title>After round %s: %s</title></circle>", at.round(), Units.rounded(at.value()));
      }
    }
    shapes.add("\"/>");
    return this;
  }

  /** Adds a dashed line that the bars must stay under. */
  public RoundChart limit(double value, String name) {
    marks.add("<line class=\"limit\" x2=\"100%\" y1=\"%s%\" y2=\"%s%\"/>", y(value), y(value));
    marks.add(
        "<text class=\"alarm\" x=\"100%\" y=\"%s%\" dy=\"-6\" text-anchor=\"end\">%s = %s</text>",
        y(value), name, Units.rounded(value));
    return this;
  }

  boolean isLogarithmic() {
    return scale.logarithmic();
  }

  Markup svg(String title) {
    Markup svg =
        new Markup().add("<svg class=\"chart\" role=\"img\" aria-label=\"%s\">", cut(title, 100));
    for (double tick : scale.ticks()) {
      svg.add("<line class=\"grid\" x2=\"100%\" y1=\"%s%\" y2=\"%s%\"/>", y(tick), y(tick));
      svg.add(
          "<text x=\"-6\" y=\"%s%\" dy=\"4\" text-anchor=\"end\">%s</text>",
          y(tick), scale.label().apply(tick));
    }
    int step = (int) Scale.roundStep(Math.max(1, (double) rounds / MOST_ROUND_LABELS));
    for (int round = step; round <= rounds; round += step) {
      svg.add(
          "<text x=\"%s\" y=\"100%\" dy=\"16\" text-anchor=\"middle\">%s</text>", x(round), round);
    }
    svg.add("<text x=\"50%\" y=\"100%\" dy=\"32\" text-anchor=\"middle\">round</text>");
    svg.add("<svg viewBox=\"0.5 0 %s 100\" preserveAspectRatio=\"none\">%s</svg>", rounds, shapes);
    return svg.add("%s</svg>", marks);
  }

  private Markup rectangle(int round, double low, double high) {
    return new Markup()
        .add("M%s %sV%sH%sV%sz", round - halfBar, y(low), y(high), round + halfBar, y(low));
  }

  private Markup x(int round) {
    return percent(Math.max(0, round - 0.5) / rounds);
  }

  private double y(double value) {
    return 100 * scale.depth(value);
  }
}
