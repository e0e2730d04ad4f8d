package io.roundwise.internal.pictures;

import com.google.common.collect.Streams;
import io.roundwise.data.Point;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.pictures.Picture.Dot;
import io.roundwise.internal.pictures.Picture.Line;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Records;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Pictures of points that have two coordinates. */
public final class PlanePoints {
  private PlanePoints() {}

  public static Optional<Picture> clusters(
      Engine engine, Dataset<Point> points, Dataset<Point> answer) {
    if (!suit(points)) {
      return Optional.empty();
    }
    Records<Point> centres = engine.peek(answer);
    List<Dot> dots = dots(engine.peek(points), point -> nearest(point, centres));
    for (int c = 0; c < centres.size(); c++) {
      dots.add(dot(centres.get(c), "centre " + c, c, Picture.Kind.CENTRE));
    }
    String legend = "Each point has the colour of its cluster. Rings are the centres.";
    return Optional.of(new Picture(dots, List.of(), legend));
  }

  public static Optional<Picture> tree(
      Engine engine, Dataset<Point> points, Dataset<WeightedEdge> tree) {
    if (!suit(points)) {
      return Optional.empty();
    }
    List<Dot> dots = dots(engine.peek(points), point -> Picture.PLAIN);
    List<Line> lines =
        Streams.stream(engine.peek(tree))
            .map(edge -> new Line((int) edge.u() - 1, (int) edge.v() - 1, 0, /* directed= */ false))
            .toList();
    return Optional.of(new Picture(dots, lines, "The lines are the tree."));
  }

  private static boolean suit(Dataset<Point> points) {
    return !points.isEmpty()
        && points.count() <= Picture.MOST_DOTS
        && Point.dimensions(points) == 2;
  }

  private static List<Dot> dots(Records<Point> points, ToIntFunction<Point> colour) {
    List<Dot> dots = new ArrayList<>();
    for (Point point : points) {
      dots.add(
          dot(point, "point " + (dots.size() + 1), colour.applyAsInt(point), Picture.Kind.POINT));
    }
    return dots;
  }

  /** A picture's y runs down the page. */
  private static Dot dot(Point point, String name, int colour, Picture.Kind kind) {
    return new Dot(point.coordinates()[0], -point.coordinates()[1], name, colour, kind);
  }

  private static int nearest(Point point, Records<Point> centres) {
    double[] at = point.coordinates();
    return IntStream.range(0, centres.size())
        .boxed()
        .min(
            Comparator.comparingDouble(
                c ->
                    Math.hypot(
                        at[0] - centres.real(c, Point.FIRST),
                        at[1] - centres.real(c, Point.FIRST + 1))))
        .orElse(Picture.PLAIN);
  }
}
