package io.roundwise.internal.problems.euclidean;

import io.roundwise.data.Point;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;

/** Finds a short spanning tree of points. */
@FunctionalInterface
public interface EuclideanMstAlgorithm {
  /** Returns edges between the points' numbers, from 1, weighted by their lengths. */
  Dataset<WeightedEdge> tree(Mpc mpc, Dataset<Point> points);
}
