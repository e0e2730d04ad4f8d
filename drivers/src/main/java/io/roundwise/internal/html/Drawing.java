package io.roundwise.internal.html;

import static io.roundwise.internal.html.Markup.cut;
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
    Markup place(double coordinate) {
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

  static Markup colour(int number) {
    return number < COLOURS.size()
        ? new Markup().add(COLOURS.get(number))
        : new Markup().add("hsl(%s,60%,52%)", number * GOLDEN_ANGLE % 360);
  }

  Markup svg() {
    Markup svg = new Markup();
    svg.add(
        "<svg class=\"drawing%s\" role=\"img\" aria-label=\"%s\" style=\"--shape:%s\">",
        picture.lines().size() > MANY_LINES ? " dense" : "",
        picture.legend(),
        across.length() / down.length());
    svg.add(
        "<marker id=\"head\" markerUnits=\"userSpaceOnUse\" markerWidth=\"12\" markerHeight=\"12\" refX=\"%s\" refY=\"6\" orient=\"auto\">",
        11 + radius);
    svg.add("<path d=\"M0 0L12 6L0 12z\" fill=\"%s\"/></marker>", colour(0));
    picture.lines().forEach(line -> addLine(svg, line));
    picture.dots().forEach(dot -> addDot(svg, dot));
    if (picture.dots().size() <= MOST_LABELS) {
      picture.dots().stream()
          .filter(dot -> dot.kind() == Picture.Kind.VERTEX)
          .forEach(dot -> addLabel(svg, dot));
    }
    return svg.add("</svg>");
  }

  private void addLine(Markup svg, Line line) {
    Dot from = picture.dots().get(line.from());
    Dot to = picture.dots().get(line.to());
    svg.add("<line x1=\"%s\" y1=\"%s\"", across.place(from.x()), down.place(from.y()));
    svg.add(" x2=\"%s\" y2=\"%s\"", across.place(to.x()), down.place(to.y()));
    paint(svg, " stroke=\"%s\"", line.colour())
        .add(line.directed() ? " marker-end=\"url(#head)\"/>" : "/>");
  }

  private void addDot(Markup svg, Dot dot) {
    svg.add("<circle cx=\"%s\" cy=\"%s\"", across.place(dot.x()), down.place(dot.y()));
    if (dot.kind() == Picture.Kind.CENTRE) {
      svg.add(" r=\"9\" class=\"centre\" stroke=\"%s\"", colour(dot.colour()));
    } else {
      paint(svg.add(" r=\"%s\"", radius), " fill=\"%s\"", dot.colour());
    }
    svg.add("><title>%s</title></circle>", cut(dot.name(), 100));
  }

  /** A name runs towards the middle, so that it stays on the page. */
  private void addLabel(Markup svg, Dot dot) {
    svg.add("<text x=\"%s\" y=\"%s\"", across.place(dot.x()), down.place(dot.y()));
    svg.add(dot.x() > across.middle() ? " dx=\"4\" text-anchor=\"end\"" : " dx=\"-4\"");
    svg.add(" dy=\"-10\">%s</text>", cut(dot.name(), 16));
  }

  private static Markup paint(Markup svg, String attribute, int colour) {
    return colour == Picture.PLAIN
        ? svg.add(" class=\"plain\"")
        : svg.add(attribute, colour(colour));
  }
}
