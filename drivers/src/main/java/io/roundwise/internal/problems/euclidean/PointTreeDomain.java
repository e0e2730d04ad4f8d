package io.roundwise.internal.problems.euclidean;

import io.roundwise.data.Point;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.input.NumberTables;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.output.parts.ResultColumn;
import io.roundwise.internal.pictures.Picture;
import io.roundwise.internal.pictures.PlanePoints;
import io.roundwise.internal.spec.TableDomain;
import io.roundwise.internal.spec.checks.Verdict;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;
import java.util.Optional;

/** The domain of a spanning tree of points. */
final class PointTreeDomain extends TableDomain<Point, WeightedEdge> {
  PointTreeDomain() {
    super(
        NumberTables.POINTS,
        AnswerFormat.weightedEdges().printer(WeightedEdge.TYPE),
        ResultColumn.integer("u"),
        ResultColumn.integer("v"),
        ResultColumn.real("distance"));
  }

  @Override
  public Verdict check(
      Mpc mpc, Dataset<Point> points, Dataset<WeightedEdge> tree, Demands demands) {
    return new EuclideanTreeCheck(points)
        .run(mpc, AnswerFormat.weightedEdges().claims(Feed.of(tree)));
  }

  @Override
  protected Verdict check(Mpc mpc, Given files, Demands demands) {
    return new EuclideanTreeCheck(files.input(kind()))
        .run(mpc, Feed.of(files.answer(NumberTables.claims(2))));
  }

  @Override
  public Optional<Picture> draw(
      Engine engine, Loaded<Dataset<Point>> loaded, Dataset<WeightedEdge> tree) {
    return PlanePoints.suit(loaded.input())
        ? Optional.of(PlanePoints.tree(engine.peek(loaded.input()), engine.peek(tree)))
        : Optional.empty();
  }
}
