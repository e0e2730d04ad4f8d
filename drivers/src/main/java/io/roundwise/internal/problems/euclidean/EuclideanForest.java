package io.roundwise.internal.problems.euclidean;

import io.roundwise.data.Point;
import io.roundwise.graph.Edge;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.shared.KdTree;
import io.roundwise.internal.shared.PointArray;
import io.roundwise.internal.shared.UnionFind;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Boruvka's algorithm over a k-d tree, which in few dimensions looks at O(n log^2 n) pairs. */
public final class EuclideanForest {
  private EuclideanForest() {}

  /** Writes the minimum spanning tree of points, which are numbered from 1. */
  static void tree(Records<Point> points, Sink<WeightedEdge> tree) {
    UnionFind trees = new UnionFind(points.size());

    PointArray all = PointArray.of(points, points.row(0).words() - Point.FIRST);
    extend(all, point -> point + 1, trees, Double.POSITIVE_INFINITY, tree);
  }

  /**
   * Joins trees by their shortest edges, as long as those are shorter than a limit.
   *
   * @param trees of the points' numbers
   */
  static void extend(
      PointArray points,
      IntToLongFunction id,
      UnionFind trees,
      double limit,
      Sink<WeightedEdge> forest) {
    int n = points.size();
    KdTree index = new KdTree(points);
    double[] query = new double[points.dimensions()];
    // Trees only grow, so a point's squared distance to another tree never falls.
    double[] atLeast = new double[n];
    double[] shortest = new double[n];
    int[] from = new int[n];
    int[] to = new int[n];
    for (int unions = -1; unions < trees.unions() && trees.unions() < n - 1; ) {
      unions = trees.unions();
      index.paint(point -> (int) trees.smallest(point));
      Arrays.fill(shortest, limit * limit);
      Arrays.fill(to, KdTree.NONE);
      for (int point : index.order()) {
        int tree = (int) trees.smallest(point);
        if (atLeast[point] < shortest[tree]) {
          int other = index.nearest(points.copy(point, query), tree, shortest[tree]);
          atLeast[point] = index.squaredDistance();
          if (other != KdTree.NONE) {
            shortest[tree] = atLeast[point];
            from[tree] = point;
            to[tree] = other;
          }
        }
      }
      // Edges that close a cycle are all of one length, so any may be left out.
      for (int tree = 0; tree < n; tree++) {
        if (to[tree] != KdTree.NONE && trees.union(from[tree], to[tree])) {
          Edge ends = Edge.between(id.applyAsLong(from[tree]), id.applyAsLong(to[tree]));
          forest.add(new WeightedEdge(Math.sqrt(shortest[tree]), ends.u(), ends.v()));
        }
      }
    }
  }
}
