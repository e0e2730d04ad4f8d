package io.roundwise.internal.html;

import static io.roundwise.internal.html.Markup.number;
import static io.roundwise.internal.html.Markup.percent;

import com.google.common.collect.ImmutableList;
import io.roundwise.internal.pictures.Picture;
import io.roundwise.internal.pictures.Picture.Dot;
import io.roundwise.internal.pictures.Picture.Line;
import java.util.DoubleSummaryStatistics;

/** A {@link Picture} as SVG. */
final class Drawing {
  /** These show on white and on black alike. */
  private static final ImmutableList<String> COLOURS =
      ImmutableList.of(
          "#2f80d6", "#e8862b", "#2fa66a", "#d9508f", "#8e6bd8", "#c4ad16", "#21b3c4", "#a9673f");

  private static final double GOLDEN_ANGLE = 137.508;
  private static final int MOST_LABELS = 40;
  private static final int MANY_LINES = 200;

  /** The least share of the longer side that the shorter one has. */
  private static final double FLATTEST = 0.2;

  private final Picture picture;
  private final Side across;
  private final Side down;
  private final double radius;

  private record Side(double middle, double length) {
    String place(double coordinate) {
      return percent(0.5 + (coordinate - middle) / length);
    }
  }

  Drawing(Picture picture) {
    DoubleSummaryStatistics x = picture.dots().stream().mapToDouble(Dot::x).summaryStatistics();
    DoubleSummaryStatistics y = picture.dots().stream().mapToDouble(Dot::y).summaryStatistics();
    double longer = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    double least = longer > 0 ? FLATTEST * longer : 1;
    this.picture = picture;
    this.across = new Side((x.getMin() + x.getMax()) / 2, Math.max(least, x.getMax() - x.getMin()));
    this.down = new Side((y.getMin() + y.getMax()) / 2, Math.max(least, y.getMax() - y.getMin()));
    this.radius = picture.dots().size() <= MOST_LABELS ? 6 : picture.dots().size() <= 150 ? 4 : 3;
  }

  static String colour(int number) {
    return number < COLOURS.size()
        ? COLOURS.get(number)
        : "hsl(" + number(number * GOLDEN_ANGLE % 360) + ",60%,52%)";
  }

  String svg() {
    String shape = number(across.length() / down.length());
    StringBuilder svg =
        new StringBuilder(
            "<svg class=\"drawing%s\" role=\"img\" aria-label=\"%s\" style=\"--shape:%s\">"
                .formatted(
                    picture.lines().size() > MANY_LINES ? " dense" : "",
                    Markup.text(picture.legend()),
                    shape));
    svg.append(
        "<marker id=\"head\" markerUnits=\"userSpaceOnUse\" markerWidth=\"12\" markerHeight=\"12\" refX=\"%s\" refY=\"6\" orient=\"auto\">"
            .formatted(number(11 + radius)));
    svg.append("<path d=\"M0 0L12 6L0 12z\" fill=\"" + colour(0) + "\"/></marker>");
    picture.lines().forEach(line -> svg.append(line(line)));
    picture.dots().forEach(dot -> svg.append(dot(dot)));
    if (picture.dots().size() <= MOST_LABELS) {
      picture.dots().stream()
          .filter(dot -> dot.kind() == Picture.Kind.VERTEX)
          .forEach(dot -> svg.append(label(dot)));
    }
    return svg.append("</svg>").toString();
  }

  private String line(Line line) {
    return "<line"
        + at("x1", "y1", picture.dots().get(line.from()))
        + at("x2", "y2", picture.dots().get(line.to()))
        + (line.colour() == Picture.PLAIN
            ? " class=\"plain\""
            : " stroke=\"" + colour(line.colour()) + "\"")
        + (line.directed() ? " marker-end=\"url(#head)\"/>" : "/>");
  }

  private String dot(Dot dot) {
    String look =
        dot.kind() == Picture.Kind.CENTRE
            ? " r=\"9\" class=\"centre\" stroke=\"" + colour(dot.colour()) + "\""
            : " r=\""
                + number(radius)
                + (dot.colour() == Picture.PLAIN
                    ? "\" class=\"plain\""
                    : "\" fill=\"" + colour(dot.colour()) + "\"");
    return "<circle"
        + at("cx", "cy", dot)
        + look
        + "><title>"
        + Markup.text(dot.name(), 100)
        + "</title></circle>";
  }

  /** A name runs towards the middle, so that it stays on the page. */
  private String label(Dot dot) {
    return "<text"
        + at("x", "y", dot)
        + (dot.x() > across.middle() ? " dx=\"4\" text-anchor=\"end\"" : " dx=\"-4\"")
        + " dy=\"-10\">"
        + Markup.text(dot.name(), 16)
        + "</text>";
  }

  private String at(String x, String y, Dot dot) {
    return " " + x + "=\"" + across.place(dot.x()) + "\" " + y + "=\"" + down.place(dot.y()) + "\"";
  }
}
